/** The shapes that a doc comment can give an array. Each export of this file is such a word. */
import type { MatrixShape, PackedShape, StridedShape } from './types';

function full(rows: number, columns: number, subdiagonals: number, superdiagonals: number, diag = 'N'): MatrixShape {
  return { storage: 'full', rows, columns, height: rows, subdiagonals, superdiagonals, isUnit: diag === 'U' };
}

export const strided = (length: number, increment: number): StridedShape => ({ storage: 'strided', length, increment });

export const matrix = (rows: number, columns: number): MatrixShape => full(rows, columns, Infinity, Infinity);

export const hessenberg = (n: number): MatrixShape => full(n, n, 1, Infinity);

export function trapezoid(uplo: string, rows: number, columns: number, diag?: string): MatrixShape {
  return uplo === 'U' ? full(rows, columns, 0, Infinity, diag) : full(rows, columns, Infinity, 0, diag);
}

export const triangle = (uplo: string, n: number, diag?: string): MatrixShape => trapezoid(uplo, n, n, diag);

/** @param spare - Rows above the band, into which an LU factorization grows. */
export function band(rows: number, columns: number, kl: number, ku: number, spare = 0): MatrixShape {
  return { ...full(rows, columns, kl, ku), storage: 'band', height: spare + ku + 1 + kl };
}

export function triangleBand(uplo: string, n: number, kd: number, diag?: string): MatrixShape {
  return { ...(uplo === 'U' ? band(n, n, 0, kd) : band(n, n, kd, 0)), isUnit: diag === 'U' };
}

export function packed(uplo: string, order: number, diag?: string): PackedShape {
  return { storage: 'packed', order, isUpper: uplo === 'U', isTransposed: false, isUnit: diag === 'U' };
}

export function rfp(transr: string, uplo: string, order: number, diag?: string): PackedShape {
  return { ...packed(uplo, order, diag), storage: 'rfp', isTransposed: transr !== 'N' };
}
