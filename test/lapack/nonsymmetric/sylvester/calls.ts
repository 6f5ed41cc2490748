import { Dense } from '../../../support/dense';
import { eigenvalueArrays } from '../drivers/calls';
import { schurForm } from '../schur/forms';

/** A Schur form of order n with a mixture of blocks and `shift` added to its diagonal. */
export function mixedForm(p, n, seed, shift = 0) {
  const orders = [];
  for (let left = n; left > 0; left -= orders.at(-1)) orders.push(left > 1 && (orders.length + seed) % 3 !== 0 ? 2 : 1);
  return p.round(schurForm(p, orders, seed).map(([re, im], i, j) => [i === j ? re + shift : re, im]));
}

/** Calls trsyl or trsyl3 on padded storage. */
export function sylvester(lib, p, family, [trana, tranb], sign, a, b, c) {
  const [m, n] = [a.rows, b.rows];
  const [x, scale] = [p.pack(c, m + 1), p.reals(1)];
  const spaces = family === 'trsyl' ? [] : p.isComplex ? [null, 0] : [null, 0, null, 0];
  const info = lib[p.name(family)](
    trana,
    tranb,
    sign,
    m,
    n,
    p.pack(a, m + 2),
    m + 2,
    p.pack(b, n + 3),
    n + 3,
    x,
    m + 1,
    scale,
    ...spaces,
  );
  return { info, scale: scale[0], x: p.unpack(x, m, n, m + 1) };
}

/** The arguments of trsen by name, for both condition numbers and with Q = I. */
export function trsenArguments(p, form, select) {
  const n = form.rows;
  const matrices = { n, t: p.pack(form, n + 1), ldt: n + 1, q: p.pack(Dense.identity(n), n + 1), ldq: n + 1 };
  const outputs = { ...eigenvalueArrays(p, n), m: new Int32Array(1), s: p.reals(1), sep: p.reals(1) };
  return {
    job: 'B',
    compq: 'V',
    select,
    ...matrices,
    ...outputs,
    work: null,
    lwork: 0,
    ...(p.isComplex ? {} : { iwork: null, liwork: 0 }),
  };
}
