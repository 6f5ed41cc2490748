// stdlib is an independent implementation; every routine that both have must agree. Its namespaces are slow to load.
import Complex128Array from '@stdlib/array-complex128';
import Complex64Array from '@stdlib/array-complex64';
import * as ours from '../index';
import { disagreement } from '../scripts/reference/fixtures';
import { hasInfo, signatures } from '../scripts/reference/signatures';
import { BASIC_CALLS, outputsOf } from './support/basic-calls';
import { PRECISIONS } from './support/precisions';

const WORDS = {
  trans: { N: 'no-transpose', T: 'transpose', C: 'conjugate-transpose' },
  uplo: { U: 'upper', L: 'lower', A: 'all' },
  diag: { N: 'non-unit', U: 'unit' },
  side: { L: 'left', R: 'right' },
};

/** With the routines of 3.12, for which the reference has no recorded results. */
const CALLS = {
  ...BASIC_CALLS,
  larf1f: (p) =>
    [...'LR'].map((side) => [side, 4, 4, p.pack(p.random(4, 1, 1)), 1, 0.75, p.pack(p.random(4, 4, 2)), 4, p.array(4)]),
};

const shared = ['blas', 'lapack']
  .flatMap((part) => Object.keys(jest.requireActual(`@stdlib/${part}-base/package.json`).dependencies))
  .map((module) => [module.replace(/^@stdlib\/(blas|lapack)-base-/, ''), module])
  .filter(([name]) => name in ours);

function complexArray(p, reals) {
  return new (p.isDouble ? Complex128Array : Complex64Array)(reals.buffer, reals.byteOffset, reals.length / 2);
}

function toStdlib(p, { name, type, extent }, value) {
  if (type === 'char') return WORDS[name.replace(/^trans./, 'trans')]?.[value] ?? value;
  if (type !== 'complex') return value;
  return extent ? complexArray(p, value) : complexArray(p, p.Real.from(value)).get(0);
}

/** A stdlib routine behind our calling convention. */
function adapted(p, signature, theirs) {
  const layout = signature.args.some(({ name }) => ['lda', 'ldc', 'ap'].includes(name)) ? ['column-major'] : [];
  return (...args) => {
    if (signature.family === 'lassq') {
      const [n, x, incx, scale, sumsq] = args;
      [scale[0], sumsq[0]] = theirs(n, x, incx, scale[0], sumsq[0]);
      return undefined;
    }
    if (signature.family === 'rotg') {
      theirs(args[0][0], args[1][0]).forEach((value, i) => (args[i][0] = value));
      return undefined;
    }
    // It writes its workspace, which holds no result.
    if (signature.family === 'larf1f') args.push(args.pop().slice());
    const values = args.map((value, i) => toStdlib(p, signature.args[i], value));
    if (signature.family === 'laswp') {
      // Its rows and pivots count from 0.
      const [k1, k2, ipiv] = values.slice(3);
      values.splice(
        3,
        3,
        k1 - 1,
        k2 - 1,
        ipiv.map((row) => row - 1),
      );
    }
    const result = theirs(...layout, ...values);
    if (signature.family === 'gttrf') values[5].set(values[5].map((row) => row + 1));
    if (!signature.result && !hasInfo(signature)) return undefined;
    return signature.family === 'amax' ? result + 1 : result;
  };
}

test('the list of shared routines is found', () => {
  expect(shared.length).toBeGreaterThanOrEqual(60);
});

test.each(shared)('%s agrees with stdlib', (name, module) => {
  const signature = signatures.find((entry) => entry.name === name);
  const p = PRECISIONS.find(({ letter }) => letter === signature.precision);
  const [actual, expected] = [ours[name], adapted(p, signature, jest.requireActual(module))].map((routine) =>
    outputsOf(routine, signature, CALLS[signature.family](p)),
  );
  expect(Object.keys(expected)).not.toHaveLength(0);
  expect(Object.keys(actual)).toEqual(Object.keys(expected));
  const faults = Object.keys(expected).map((key) => [key, disagreement(actual[key], expected[key], p.letter)]);
  expect(faults.filter(([, fault]) => fault)).toEqual([]);
});

test.each(PRECISIONS.filter((p) => p.isComplex))(
  "stdlib's complex arrays and scalars are taken as they are, %s",
  (p) => {
    const [x, y] = [p.Real.of(9, 9, 1, 2, 3, 4), p.Real.of(1, 0, 0, 1)];
    const i = complexArray(p, p.Real.of(0, 1)).get(0);
    ours[p.name('axpy')](2, i, complexArray(p, x).subarray(1), 1, complexArray(p, y), 1);
    expect([...y]).toEqual([-1, 1, -4, 4]);
  },
);
