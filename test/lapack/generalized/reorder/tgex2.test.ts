import * as lib from '../../../../generated/routines';
import { Dense, describeAll, REAL_PRECISIONS } from '../../../support/harness';
import { tgex2 } from '../../../support/pencil-calls';
import { scaledPencil, schurPencil } from '../../../support/pencils';
import { expectEquivalentForm, expectOrder } from './equivalence';

describeAll(
  'tgex2',
  (p) => {
    const untouched = ({ n, a, b }) => ({ a, b, q: Dense.identity(n), z: Dense.identity(n) });

    describe.each([
      [1, 1],
      [1, 2],
      [2, 1],
      [2, 2],
    ])('with blocks of orders %d and %d', (n1, n2) => {
      const pencil = schurPencil(p, `2${n1}${n2}1`, n1 + 2 * n2);
      const rows = (first, count) => Array.from({ length: count }, (_, k) => first + k);

      test('swaps them', () => {
        const result = tgex2(lib, p, pencil, 3, n1, n2);
        expect(result.info).toBe(0);
        expectEquivalentForm(p, pencil, result);
        expectOrder(p, pencil, result, [0, 1, ...rows(2 + n1, n2), ...rows(2, n1), pencil.n - 1]);
      });

      test('swaps them near overflow and underflow', () => {
        const scaled = scaledPencil(p, pencil, p.overflow / 64, p.safeMin / p.ulp);
        const result = tgex2(lib, p, scaled, 3, n1, n2);
        expect(result.info).toBe(0);
        expectEquivalentForm(p, scaled, result);
      });

      test('asks for more workspace, and takes the least', () => {
        const least = (n1 + n2) * Math.max(pencil.n, 2 * (n1 + n2));
        const short = p.array(least - 1);
        expect(tgex2(lib, p, pencil, 3, n1, n2, short)).toMatchObject({ info: -16, ...untouched(pencil) });
        expect(short[0]).toBe(least);
        expect(tgex2(lib, p, pencil, 3, n1, n2, p.array(least)).info).toBe(0);
      });
    });

    test('refuses blocks that hold NaN', () => {
      const pencil = schurPencil(p, '12', 3);
      pencil.a.set(0, 1, NaN);
      expect(tgex2(lib, p, pencil, 1, 1, 2)).toMatchObject({ info: 1, ...untouched(pencil) });
    });

    test('does nothing without a second block, and throws for one that passes the end', () => {
      const pencil = schurPencil(p, '111', 4);
      for (const blocks of [
        [1, 1, 0],
        [3, 1, 1],
      ]) {
        expect(tgex2(lib, p, pencil, ...blocks)).toMatchObject({ info: 0, ...untouched(pencil) });
      }
      expect(() => tgex2(lib, p, pencil, 2, 1, 2)).toThrow('must lie in rows 1 to 3');
    });
  },
  REAL_PRECISIONS,
);
