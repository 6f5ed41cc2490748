export { solveShiftedBlock } from './shifted-block';
export { solveShiftedRow } from './shifted-row';
