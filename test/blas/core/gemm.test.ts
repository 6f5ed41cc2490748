import fc from 'fast-check';
import { gemm as doubleGemm } from '../../../blas/core/gemm';
import { gemm as singleGemm } from '../../../generated/single/blas/core/gemm';
import { Call as SingleCall } from '../../../generated/single/lib/precision/call';
import { Call as DoubleCall } from '../../../lib/precision/call';
import { describeAll, THRESHOLD } from '../../support/harness';

describeAll('the gemm core', (p) => {
  const [gemm, Call] = p.isDouble ? [doubleGemm, DoubleCall] : [singleGemm, SingleCall];

  /** Banded factors, so that the kernel has zeros to skip. */
  function check(transA, transB, m, n, k, band) {
    const banded = (x) => x.map((z, i, j) => (Math.abs(i - j) <= band ? z : 0));
    const [a, b, c] = [banded(p.random(m, k, 1)), banded(p.random(k, n, 2)), p.random(m, n, 3)];
    const call = new Call('gemm', p.width);
    const view = (x, data = p.pack(x, x.rows + 1)) => call.matrix('x', data, x.rows, x.cols, x.rows + 1, 'inout');
    const result = p.pack(c, m + 1);
    const views = [view(a.op(transA)), view(b.op(transB)), view(c, result)];
    const alpha = [0.5, p.isComplex ? -2 : 0];
    call.run(k, () => gemm(transA, transB, m, n, k, { re: alpha[0], im: alpha[1] }, views[0], views[1], 3, views[2]));
    const error = a
      .times(b)
      .scaled(alpha)
      .plus(c.scaled(3))
      .minus(p.unpack(result, m, n, m + 1));
    expect(p.ratio(error, a.norm() * b.norm() + c.norm())).toBeLessThan(THRESHOLD);
  }

  test('multiplies banded factors', () => {
    const [trans, size] = [fc.constantFrom('N', 'T', 'C'), fc.integer({ min: 1, max: 21 })];
    fc.assert(fc.property(trans, trans, size, size, size, fc.nat(20), check), { seed: 1, numRuns: 60 });
  });

  test.each([
    [270, 5, 270, 300],
    [5, 530, 9, 600],
    [280, 9, 280, 3],
  ])('crosses cache blocks at %d × %d × %d', (m, n, k, band) => {
    check('N', 'C', m, n, k, band);
  });
});
