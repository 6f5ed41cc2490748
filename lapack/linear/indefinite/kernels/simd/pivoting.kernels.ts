// The factorization by diagonal pivoting, and the solve with it.
export { eliminate } from './elimination';
export { backward, forward } from './substitution';
