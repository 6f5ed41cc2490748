// The chains are exported so that they stay functions of their own, which the engine optimises early.
export { complexChase, complexChain } from './complex-chase';
export { realChase } from './real-chase';
export { realChain } from './real-lines';
export { replayOnColumns, replayOnRows } from './replay';
export { solveOrdinaryPairs } from './small-sylvester';
export { swapLines } from './swap';
export { swapOrdinary } from './swap-trial';
