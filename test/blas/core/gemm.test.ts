import fc from 'fast-check';
import { gemm as doubleGemm, spawnProductInPlace as doubleInPlace } from '../../../blas/core/gemm';
import { gemm as singleGemm, spawnProductInPlace as singleInPlace } from '../../../generated/single/blas/core/gemm';
import { Call as SingleCall } from '../../../generated/single/lib/precision/call';
import { Call as DoubleCall } from '../../../lib/precision/call';
import { joinTasks } from '../../../lib/threads';
import { describeAll, THRESHOLD } from '../../support/harness';

describeAll('the gemm core', (p, kernels) => {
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

  test.each(['L', 'R'] as const)('works in place on side %s as far as the kernel packs', (side) => {
    const inPlace = p.isDouble ? doubleInPlace : singleInPlace;
    for (const order of [256 / p.width, 256 / p.width + 1]) {
      const [m, n] = side === 'L' ? [order, 5] : [5, order];
      const [v, c] = [p.random(order, order, 1), p.random(m, n, 2)];
      const call = new Call('gemm', p.width);
      const result = p.pack(c, m);
      const factor = call.matrix('v', p.pack(v, order), order, order, order, 'in');
      const operand = call.matrix('c', result, m, n, m, 'inout');
      const works = kernels === 'simd' && order * p.width <= 256;
      call.run(order, () => {
        expect(inPlace(side, m, n, factor, operand)).toBe(works);
        joinTasks();
      });
      const expected = !works ? c : side === 'L' ? v.op('C').times(c) : c.times(v);
      expect(p.ratio(expected.minus(p.unpack(result, m, n, m)), v.norm() * c.norm())).toBeLessThan(THRESHOLD);
    }
  });
});
