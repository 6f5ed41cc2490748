export { complexChase, complexChain } from './complex-chase';
export { mixLines } from './mix';
export { realChase, realChain } from './real-chase';
export { replayOnColumns, replayOnRows } from './replay';
