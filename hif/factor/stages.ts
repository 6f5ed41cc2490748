// The stages that the build also compiles to WebAssembly, with all that they import.
export { patternSymmetry } from '../preprocess/graph';
export { assign } from '../preprocess/assignment';
export { deferStatically } from '../preprocess/deferral';
export { minimumDegreeOrder } from '../preprocess/amd';
export { transpose, transposedPattern } from '../../sparse/transform';
export { eliminate, splitFactor } from './elimination';
export { blockOf, schurComplement } from './schur';
export { multiplyDown, multiplyUp, solveDown, solveUp } from '../apply/level-steps';
