export { HIF } from './hif';

export type { NullSpaceFilter } from './apply/null-filter';
export type { HifBlock, HifDenseLevel, HifFactors, HifLevel, HifSide } from './factors';
export type { HifOperator } from './operator';
export type { ApplyOptions, FactorizeOptions, RefactorizeOptions, RefinementResult } from './options';
export type { HifParams } from './params';
