import fc from 'fast-check';
import * as double2 from '../../../blas/core/symmetric-level2';
import * as double3 from '../../../blas/core/symmetric-level3';
import * as single2 from '../../../generated/single/blas/core/symmetric-level2';
import * as single3 from '../../../generated/single/blas/core/symmetric-level3';
import { Call as SingleCall } from '../../../generated/single/lib/precision/call';
import { Call as DoubleCall } from '../../../lib/precision/call';
import { setThreads } from '../../../lib/threads';
import { describeAll } from '../../support/harness';
import { expectClose } from '../../support/strided';
import { mirrorOf, oneTriangle, symmetricMatrix, triangleOf } from '../../support/triangles';

const [uplos, flag, ops] = [fc.constantFrom('U', 'L'), fc.boolean(), fc.constantFrom('N', 'T', 'C')];
const size = (max) => fc.integer({ min: 1, max });
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1, numRuns: 25 });

describeAll('the symmetric cores', (p, kernels) => {
  const [cores, Call] = p.isDouble
    ? [{ ...double2, ...double3 }, DoubleCall]
    : [{ ...single2, ...single3 }, SingleCall];
  const alpha = [0.5, p.isComplex ? -2 : 0];
  const factor = p.isComplex ? { re: alpha[0], im: alpha[1] } : alpha[0];

  /** Runs `core` on views of the matrices, and returns what becomes of the last. */
  function after(matrices, core) {
    const call = new Call('core', p.width);
    const arrays = matrices.map((x) => p.pack(x, x.rows + 1));
    const views = matrices.map((x, i) => call.matrix('x', arrays[i], x.rows, x.cols, x.rows + 1, 'inout'));
    call.run(0, () => core(...views));
    const { rows, cols } = matrices.at(-1);
    return p.unpack(arrays.at(-1), rows, cols, rows + 1);
  }

  function symv(uplo, hermitian, strided, n) {
    const [a, x, y] = [symmetricMatrix(p, n, hermitian, 1), p.random(n, 1, 2), p.random(n, 1, 3)];
    const op = strided ? 'T' : 'N';
    const line = (view) => (strided ? view.row(0, 0) : view.column(0, 0));
    const result = after([oneTriangle(uplo, a, hermitian), x.op(op), y.op(op)], (A, X, Y) =>
      cores.symv(uplo, n, factor, A, line(X), 3, line(Y), hermitian),
    );
    expectClose(p, result.op(op), a.times(x).scaled(alpha).plus(y.scaled(3)), a.norm() + 3);
    return result;
  }

  function updates(uplo, hermitian, n) {
    const [a, x, y] = [symmetricMatrix(p, n, hermitian, 1), p.random(n, 1, 2), p.random(n, 1, 3)];
    const result = after([x, y.op('T'), oneTriangle(uplo, a, hermitian)], (X, Y, A) => {
      cores.syr(uplo, n, 3, X.column(0, 0), A, hermitian);
      cores.syr2(uplo, n, factor, X.column(0, 0), Y.row(0, 0), A, hermitian);
    });
    const term = x.times(mirrorOf(y, hermitian)).scaled(alpha);
    const sum = a
      .plus(x.times(mirrorOf(x, hermitian)).scaled(3))
      .plus(term)
      .plus(mirrorOf(term, hermitian));
    expectClose(p, triangleOf(uplo, result), triangleOf(uplo, sum, false), n);
    return result;
  }

  test('symv', () => holds(uplos, flag, flag, size(23), (...args) => void symv(...args)));

  test('syr and syr2', () => holds(uplos, flag, size(23), (...args) => void updates(...args)));

  test('gemmt', () =>
    holds(uplos, ops, ops, size(70), size(9), (uplo, opA, opB, n, k) => {
      const [a, b, c] = [p.random(n, k, 1), p.random(k, n, 2), p.random(n, n, 3)];
      const result = after([a.op(opA), b.op(opB), oneTriangle(uplo, c, false)], (A, B, C) =>
        cores.gemmt(uplo, opA, opB, n, k, factor, A, B, 3, C),
      );
      expectClose(p, triangleOf(uplo, result), triangleOf(uplo, a.times(b).scaled(alpha).plus(c.scaled(3)), false));
    }));

  if (kernels === 'simd' && p.letter !== 'c') {
    test('level 2 gives the same bits for every count of threads', () => {
      const n = p.isComplex ? 323 : 455;
      const uplo = p.isDouble ? 'L' : 'U';
      const [one, more] = [1, 3].map((count) => {
        setThreads(count);
        return [symv(uplo, true, false, n), updates(uplo, true, n)].map(({ re, im }) =>
          Buffer.concat([Buffer.from(re.buffer), Buffer.from(im.buffer)]),
        );
      });
      setThreads(1);
      expect(one.map((bits, i) => bits.equals(more[i]))).toEqual([true, true]);
    });
  }
});
