/** `lapack-ts/cblas`: the functions and constants of cblas.h. */
export * from '../../generated/cblas';
export * from './constants';
