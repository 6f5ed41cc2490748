// The chains are exported so that they stay functions of their own, which the engine optimises early.
export { complexChase, complexChain } from './complex-chase';
export { convergeOrdinary } from './double-shift';
export { realChase } from './real-chase';
export { realChain } from './real-lines';
export { replayOnColumns, replayOnRows } from './replay';
export { swapLines } from './swap';
export { swapOrdinary } from './swap-trial';
