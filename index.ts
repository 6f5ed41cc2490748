export * from './generated/routines';
export * from './io';
export { lsame, type LogicalArray } from './lib/arguments';
export { type KernelChoice, setKernels } from './lib/heap';
export { ilaenv } from './lib/ilaenv';
export type { Complex, ComplexInput } from './lib/scalar';
export { setThreads } from './lib/threads';
export { type IlaenvOverride, setIlaenv } from './lib/tuning';
export { setXerbla, xerbla, type XerblaHandler } from './lib/xerbla';
