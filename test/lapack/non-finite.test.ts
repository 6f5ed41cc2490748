/** An Inf or NaN in a Schur form shows in the results that depend on it, and in no others. */
import * as lib from '../../generated/routines';
import { combinations } from '../support/basic-calls';
import { Dense, describeAll, routine, THRESHOLD, tune } from '../support/harness';
import { tgsen, tgsna, tgsyl } from '../support/pencil-calls';
import { schurPencil } from '../support/pencils';
import { callLaln2, callLaqtr, callTrsna } from '../support/substitution';
import { sylvester, trsenArguments } from './nonsymmetric/sylvester/calls';

describeAll('an entry that is not finite', (p) => {
  const { n, a: form, b: triangle } = schurPencil(p, '1212112', 1, 0.3);
  const shifted = p.round(form.plus(Dense.identity(n).scaled(8)));
  const rhs = p.random(n, n, 2);
  /** Between blocks, and in the block of a pair. Either way rows 6 to 9 and columns 0 to 3 do not depend on it. */
  const PLACES = [
    [3, 6],
    [4, 5],
  ];

  describe.each(combinations([Infinity, NaN], PLACES))('%d at %j', (value, [row, column]) => {
    const spoiled = (t) => t.map((z, i, j) => (i === row && j === column ? value : z));
    const isFinite = (x) => Number.isFinite(x.norm());
    const expectSame = (x, y) => expect(p.ratio(x.minus(y), y)).toBeLessThan(THRESHOLD);

    /** For the solution of an equation whose left coefficient is spoiled. */
    function expectRows(x, clean) {
      expectSame(x.block(6, 0, 4, x.cols), clean.block(6, 0, 4, x.cols));
      for (let j = 0; j < x.cols; j++) expect(x.abs(row, j)).not.toBeLessThan(Infinity);
    }

    function expectColumns(x, clean) {
      expectSame(x.block(0, 0, n, 4), clean.block(0, 0, n, 4));
      for (let i = 0; i < n; i++) expect(x.abs(i, column)).not.toBeLessThan(Infinity);
    }

    test.each(combinations(['trsyl', 'trsyl3'], [3, 12]))('shows in %s with tiles of %d', (family, tile) => {
      tune({ 1: tile });
      const solve = (a, b) => sylvester(lib, p, family, 'NN', 1, a, b, rhs);
      const [clean, inA, inB] = [solve(form, shifted), solve(spoiled(form), shifted), solve(form, spoiled(shifted))];
      expect([inA.info, inA.scale, inB.info, inB.scale]).toEqual([0, 1, 0, 1]);
      expectRows(inA.x, clean.x);
      expectColumns(inB.x, clean.x);
    });

    test.each(['a', 'b'])('shows in tgsyl from the matrices %s', (name) => {
      const [left, right] = [form, shifted].map((a) => ({ n, a, b: triangle }));
      const withEntry = (pencil) => ({ ...pencil, [name]: spoiled(pencil[name]) });
      const solve = (first, second) => tgsyl(lib, p, 'N', 1, first, second, rhs, rhs);
      const [clean, inLeft, inRight] = [
        solve(left, right),
        solve(withEntry(left), right),
        solve(left, withEntry(right)),
      ];
      expect([inLeft.scale, inLeft.dif, inRight.scale, inRight.dif]).toEqual([1, NaN, 1, NaN]);
      expectRows(inLeft.r, clean.r);
      expectColumns(inRight.l, clean.l);
    });

    test('shows in the condition numbers of trsna and tgsna', () => {
      const ofForm = (a) => callTrsna(lib, p, 'B', a);
      const ofPencil = (a) => tgsna(lib, p, 'B', { n, a, b: triangle });
      const [{ s, sep }, pencil] = [ofForm(spoiled(form)), ofPencil(spoiled(form))];
      expect([...sep, ...pencil.dif, s[row], s[column], pencil.s[row], pencil.s[column]].every(Number.isNaN)).toBe(
        true,
      );
      if (row === 3) expect(s[4]).toBe(ofForm(form).s[4]);
    });

    test('shows in the condition numbers of trsen and tgsen', () => {
      const select = Int32Array.from({ length: n }, (_, i) => Number(i < 7));
      const args = trsenArguments(p, spoiled(form), select);
      routine(p, 'trsen')(...Object.values(args));
      expect([args.s[0], args.sep[0]]).toEqual([NaN, NaN]);
      for (const ijob of [4, 5]) {
        const { pl, pr, dif } = tgsen(lib, p, ijob, { n, a: spoiled(form), b: triangle }, select);
        expect([pl, pr, ...dif]).toEqual([NaN, NaN, NaN, NaN]);
      }
    });

    test('shows in latrs3', () => {
      tune({ 1: 3 });
      const solve = (a) => {
        const x = p.pack(rhs);
        routine(p, 'latrs3')('U', 'N', 'N', 'N', n, n, p.pack(a), n, x, n, p.reals(n), p.reals(n), null, 0);
        return p.unpack(x, n, n);
      };
      expectRows(solve(spoiled(triangle)), solve(triangle));
    });

    if (p.isComplex) return;

    test('shows in laqtr', () => {
      const solve = (t) => p.unpack(callLaqtr(lib, p, false, t, null, 0, rhs.block(0, 0, n, 1)).x, n, 1);
      expectRows(solve(spoiled(form)), solve(form));
    });

    test('shows in laln2 and lasy2 if it lies in their block', () => {
      const [a, b] = [spoiled(form).block(4, 4, 2, 2), rhs.block(0, 0, 2, 1)];
      const { x } = callLaln2(lib, p, { transposed: false, smin: 0, ca: 1, a, d1: 1, d2: 1, b, wr: 0, wi: 0 });
      const y = p.reals(2);
      routine(p, 'lasy2')(
        false,
        false,
        1,
        2,
        1,
        p.pack(a),
        2,
        p.Real.of(1),
        1,
        p.pack(b),
        2,
        p.reals(1),
        y,
        2,
        p.reals(1),
      );
      expect([x, y].map((solution) => isFinite(p.unpack(solution, 2, 1)))).toEqual([row !== 4, row !== 4]);
    });
  });
});
