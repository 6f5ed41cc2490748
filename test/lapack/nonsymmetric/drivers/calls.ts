/** Calls of the drivers on a `Dense` matrix, for the package or the reference. Free of Jest, for the fixtures' sake. */
import { Dense } from '../../../support/dense';

/** The arrays that receive n eigenvalues. */
export const eigenvalueArrays = (p, n) => (p.isComplex ? { w: p.array(n) } : { wr: p.reals(n), wi: p.reals(n) });

/** Their contents as a column. */
export const eigenvaluesIn = (p, { w, wr, wi }, n) =>
  p.isComplex ? p.unpack(w, n, 1) : Dense.of(n, 1, (i) => [wr[i], wi[i]]);

/** Eigenvectors as complex columns, also where a real routine stores a pair as two parts. */
export function complexVectors(p, v, values) {
  if (p.isComplex) return v;
  return v.map(([x], i, j) => {
    if (values.im[j] === 0) return x;
    return values.im[j] > 0 ? [x, v.get(i, j + 1)[0]] : [v.get(i, j - 1)[0], -x];
  });
}

/** Each driver's arguments by name and in order, with padded matrices and no workspace. */
export function driverArguments(p, family, a, options) {
  const n = a.rows;
  const ld = n + 1;
  const {
    jobvl = 'V',
    jobvr = 'V',
    jobvs = 'V',
    balanc = 'B',
    sense = 'N',
    select = null,
    work = null,
    lwork = 0,
  } = options;
  const square = (job) => (job === 'V' ? p.array(n * ld) : null);
  const matrix = { n, a: p.pack(a, ld), lda: ld };
  const rwork = p.isComplex ? { rwork: null } : {};
  if (family.startsWith('geev')) {
    const outputs = { ...eigenvalueArrays(p, n), vl: square(jobvl), ldvl: ld, vr: square(jobvr), ldvr: ld };
    if (family === 'geev') return { jobvl, jobvr, ...matrix, ...outputs, work, lwork, ...rwork };
    const balancing = { ilo: new Int32Array(1), ihi: new Int32Array(1), scale: p.reals(n), abnrm: p.reals(1) };
    const conditions = { rconde: p.reals(n), rcondv: p.reals(n) };
    return {
      balanc,
      jobvl,
      jobvr,
      sense,
      ...matrix,
      ...outputs,
      ...balancing,
      ...conditions,
      work,
      lwork,
      extra: null,
    };
  }
  const sorting = { jobvs, sort: select ? 'S' : 'N', select: select && (p.isComplex ? (w) => select(...w) : select) };
  const outputs = { sdim: Int32Array.of(-1), ...eigenvalueArrays(p, n), vs: square(jobvs), ldvs: ld };
  if (family === 'gees') return { ...sorting, ...matrix, ...outputs, work, lwork, ...rwork, bwork: null };
  const spaces = { work, lwork, ...(p.isComplex ? rwork : { iwork: null, liwork: 0 }), bwork: null };
  return { ...sorting, sense, ...matrix, ...outputs, rconde: p.reals(1), rcondv: p.reals(1), ...spaces };
}

/** Runs a driver. Returns INFO, the arguments, and the outputs as matrices. */
export function drive(lib, p, family, a, options = {}) {
  const n = a.rows;
  const args = driverArguments(p, family, a, options);
  const info = lib[p.name(family)](...Object.values(args));
  const values = eigenvaluesIn(p, args, n);
  const square = (data) => data && p.unpack(data, n, n, n + 1);
  const vectors = (data) => data && complexVectors(p, square(data), values);
  return {
    ...args,
    info,
    values,
    t: square(args.a),
    z: square(args.vs),
    left: vectors(args.vl),
    right: vectors(args.vr),
  };
}

/** ‖A V − V Λ‖ as a ratio to ‖A‖ ‖V‖. */
export function eigenResidual(p, a, values, v) {
  const size = a.norm() || 1;
  const stretched = v.map(([x, y], _, j) => {
    const [re, im] = values.get(j, 0).map((part) => part / size);
    return [x * re - y * im, x * im + y * re];
  });
  return p.ratio(
    a
      .map((z) => z.map((part) => part / size))
      .times(v)
      .minus(stretched),
    v,
  );
}

export const conjugated = (a) => a.map(([re, im]) => [re, -im]);
