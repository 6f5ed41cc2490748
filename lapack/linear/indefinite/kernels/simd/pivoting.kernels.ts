// The factorization by diagonal pivoting, and the solve with it.
export { eliminate } from './elimination';
export { substitute } from './substitution';
