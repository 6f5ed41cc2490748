export { solveShiftedRow } from './shifted-row';
