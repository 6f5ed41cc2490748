/** Calls of the generalized drivers on `Dense` matrices, for the package or the reference. Free of Jest. */
import { signatureOf } from '../../../support/basic-calls';
import { Dense } from '../../../support/dense';
import { complexVectors, eigenvaluesIn } from '../../nonsymmetric/drivers/calls';

/** A selector that sees `[re, im]` twice, in the form that this precision calls. */
const selector = (p, select) => (p.isComplex ? select : (re, im, beta) => select([re, im], [beta, 0]));

/** A driver's arguments by name and in order, with padded matrices and no workspace. `options` overrides any of them. */
export function pencilArguments(p, family, { n, a, b }, { left = 'V', right = 'V', select = null, ...options } = {}) {
  const ld = n + 1;
  const square = (job) => (job === 'V' ? p.array(n * ld) : null);
  const each = (names, make) => Object.fromEntries(names.split(' ').map((name) => [name, make()]));
  const values = {
    ...each('jobvl jobvsl', () => left),
    ...each('jobvr jobvsr', () => right),
    ...each('vl vsl', () => square(left)),
    ...each('vr vsr', () => square(right)),
    ...each('lda ldb ldvl ldvr ldvsl ldvsr', () => ld),
    ...each('alpha alphar alphai beta', () => p.array(n)),
    ...each('ilo ihi sdim', () => Int32Array.of(-1)),
    ...each('lscale rscale', () => p.reals(n)),
    ...each('abnrm bbnrm', () => p.reals(1)),
    ...each('rconde rcondv', () => p.reals(family === 'ggesx' ? 2 : n)),
    ...each('work rwork iwork bwork', () => null),
    ...each('lwork liwork', () => 0),
    n,
    a: p.pack(a, ld),
    b: p.pack(b, ld),
    balanc: 'P',
    sense: 'N',
    sort: select ? 'S' : 'N',
    selctg: select && selector(p, select),
    ...options,
  };
  const names = signatureOf(p, family).args.map(({ name }) => name);
  return Object.fromEntries(names.filter((name) => name !== 'info').map((name) => [name, values[name]]));
}

/** Runs a driver. Returns INFO, the arguments, and the outputs as matrices, with eigenvectors as complex columns. */
export function drivePencil(lib, p, family, pencil, options = {}) {
  const { n } = pencil;
  const args = pencilArguments(p, family, pencil, options);
  const info = lib[p.name(family)](...Object.values(args));
  const alphas = eigenvaluesIn(p, { w: args.alpha, wr: args.alphar, wi: args.alphai }, n);
  const [s, t, q, z, vl, vr] = ['a', 'b', 'vsl', 'vsr', 'vl', 'vr'].map(
    (name) => args[name] && p.unpack(args[name], n, n, n + 1),
  );
  const [left, right] = [vl, vr].map((v) => v && complexVectors(p, v, alphas));
  return { ...args, info, alphas, betas: p.unpack(args.beta, n, 1), s, t, q, z, left, right };
}

/** A random pencil whose B has `nullity` columns that are copies of its last one. */
export function randomPencil(p, n, seed, nullity = 0) {
  const b = p.random(n, n, seed + 500);
  return { n, a: p.random(n, n, seed), b: Dense.of(n, n, (i, j) => b.get(i, j < nullity ? n - 1 : j)) };
}

/** Selects the left half-plane, where β is real and not negative, as the drivers leave it. */
export const isStable = ([re], [beta]) => re < 0 && beta > 0;
