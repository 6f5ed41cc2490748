import { eigenvalueArrays } from '../drivers/calls';

/** The arguments of hsein by name, for both sides of H and the column of eigenvalues `values`. */
export function hseinArguments(p, h, values, select) {
  const n = h.rows;
  const arrays = eigenvalueArrays(p, n);
  if (p.isComplex) arrays.w.set(p.pack(values));
  else [arrays.wr, arrays.wi] = [p.Real.from(values.re), p.Real.from(values.im)];
  const ld = n + 1;
  const vectors = { vl: p.array(n * ld), ldvl: ld, vr: p.array(n * ld), ldvr: ld, mm: n, m: new Int32Array(1) };
  const rest = {
    work: null,
    ...(p.isComplex ? { rwork: null } : {}),
    ifaill: new Int32Array(n).fill(-1),
    ifailr: new Int32Array(n).fill(-1),
  };
  return { side: 'B', eigsrc: 'N', initv: 'N', select, n, h: p.pack(h, ld), ldh: ld, ...arrays, ...vectors, ...rest };
}
