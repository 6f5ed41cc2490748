import * as lib from '../../../../index';
import { combinations } from '../../../support/basic-calls';
import { hardCases } from '../../../support/hard-cases';
import { describeAll, expectArgumentErrors, routine, workspaces } from '../../../support/harness';
import { drivePencil, isStable, pencilArguments, randomPencil } from './calls';

const n = 6;

/** The least LWORK at order 6 with every output wanted, real and complex. */
const LEAST_WORK = {
  ggev: [48, 12],
  ggev3: [48, 12],
  gegv: [48, 12],
  ggevx: [136, 84],
  gges: [52, 12],
  gges3: [52, 12],
  ggesx: [52, 12],
};

describeAll('the arguments of the generalized drivers', (p) => {
  describe.each(Object.keys(LEAST_WORK))('%s', (family) => {
    const everything = { select: isStable, sense: 'B', balanc: 'B' };
    const pencil = randomPencil(p, n, 1);
    const least = LEAST_WORK[family][p.width - 1];
    const liwork = n + (p.isComplex ? 2 : 6);
    const spaces = () => ({ rwork: p.reals(8 * n), iwork: new Int32Array(liwork), liwork, bwork: new Int32Array(n) });

    test('NaN or Inf gives minus the position of its matrix, and nothing is written', () => {
      const reported = hardCases('geig').filter(({ a }) => !Number.isFinite(a.norm()));
      const inputs = reported.flatMap(({ a, b }) => [
        ['a', { n: a.rows, a, b }],
        ['b', { n: a.rows, a: b, b: a }],
      ]);
      for (const [name, value, row] of combinations('ab', [NaN, -Infinity], [0, n - 1])) {
        const spoilt = randomPencil(p, n, 1);
        spoilt[name].set(row, n - 1 - row, p.isComplex ? [0, value] : value);
        inputs.push([name, spoilt]);
      }
      for (const [name, input] of inputs) {
        const [args, before] = [0, 1].map(() => pencilArguments(p, family, input, everything));
        expect(routine(p, family)(...Object.values(args))).toBe(-1 - Object.keys(args).indexOf(name));
        expect({ ...args, selctg: null }).toEqual({ ...before, selctg: null });
      }
    });

    test('no, minimal and optimal workspace give the same results', () => {
      const run = (options) => {
        const result = drivePencil(lib, p, family, pencil, { ...everything, ...options });
        return ['info', 'alphas', 'betas', 'left', 'right', 'q', 'z', 'rconde', 'rcondv'].map((name) => result[name]);
      };
      const withWork = (work, lwork) => run({ ...spaces(), work, lwork });
      for (const space of workspaces(p, least, (...query) => withWork(...query)[0])) {
        expect(withWork(...space)).toEqual([0, ...run({}).slice(1)]);
      }
    });

    test('every illegal argument is reported, and every short array refused', () => {
      const legal = pencilArguments(p, family, pencil, {
        ...everything,
        ...spaces(),
        work: p.array(least),
        lwork: least,
      });
      const faults = Object.entries(legal).flatMap(([name, value]) => {
        if (typeof value === 'string') return [{ [name]: 'X' }];
        if (name.startsWith('ld')) return [{ [name]: n - 1 }];
        return name.endsWith('work') && typeof value === 'number' ? [{ [name]: value - 1 }] : [];
      });
      if (family === 'ggesx') faults.push({ sense: 'E', sort: 'N' });
      expectArgumentErrors(p, family, legal, [{ n: -1 }, ...faults]);

      const call = (changes) => () => routine(p, family)(...Object.values({ ...legal, ...changes }));
      for (const [name, value] of Object.entries(legal)) {
        if (ArrayBuffer.isView(value)) expect(call({ [name]: value.subarray(0, 0) })).toThrow(name);
      }
      if (legal.selctg) expect(call({ selctg: null })).toThrow(/selctg must be a function/);
      expect(legal.a).toEqual(p.pack(pencil.a, n + 1));
    });
  });
});
