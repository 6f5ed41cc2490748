// The rules, without a native library: free changes are equivalent, and planted faults are different.
import { inspect } from 'node:util';
import { compare } from '../../dist/check.cjs';
import * as lapack from '../../dist/index.cjs';
import * as descriptions from '../../generated/descriptions';
import { widthOf } from '../../lib/description/arrays';
import { argumentsOf, callOf, FAMILIES } from './families';

/** This package's own outputs of a call, to be changed and handed back. */
class Outputs {
  constructor(name, args) {
    const routine = descriptions[name];
    const values = args.map((value) => (ArrayBuffer.isView(value) ? value.slice() : value));
    const result = lapack[name](...values);
    this.lists = routine.result === 'info' ? { info: result } : {};
    this.strides = {};
    routine.arguments.forEach((argument, k) => {
      if (!argument.direction.endsWith('out') || !values[k]) return;
      this.lists[argument.name] = values[k];
      this.strides[argument.name] = widthOf(argument) * (argument.leading ? values[k + 1] : 1);
    });
    this.report = (options) => compare(name, args, this.lists, options);
  }

  /** A column of a matrix, or an element of a vector. */
  column(name, j) {
    return this.lists[name].subarray(j * this.strides[name], (j + 1) * this.strides[name]);
  }

  exchange(names, i, j) {
    for (const name of names.split(' ')) {
      const [x, y] = [this.column(name, i), this.column(name, j)];
      for (let k = 0; k < Math.min(x.length, y.length); k++) [x[k], y[k]] = [y[k], x[k]];
    }
    return this;
  }

  negate(names, j) {
    for (const name of names.split(' ')) this.column(name, j).forEach((entry, k, x) => (x[k] = -entry));
    return this;
  }

  /** Mixes two columns by a rotation, which keeps them orthonormal. */
  rotate(names, i, j) {
    for (const name of names.split(' ')) {
      const [x, y] = [this.column(name, i), this.column(name, j)];
      for (let k = 0; k < Math.min(x.length, y.length); k++)
        [x[k], y[k]] = [0.6 * x[k] + 0.8 * y[k], 0.6 * y[k] - 0.8 * x[k]];
    }
    return this;
  }
}

describe.each(Object.keys(FAMILIES))('%s', (family) => {
  const calls = Array.from({ length: 16 }, (_, k) => callOf(family, 5 * k + 200, 8)).filter(
    ({ label }) => !/order [12]$/.test(label),
  );

  test('our own outputs are the same, and another INFO is different', () => {
    for (const { name, args } of calls) {
      const outputs = new Outputs(name, args);
      expect(outputs.report().verdict).toBe('same');
      if (family === 'lacn2') outputs.lists.kase[0]++;
      else outputs.lists.info++;
      expect(outputs.report().verdict).toBe('different');
    }
  });

  test('one changed entry of any output is different', () => {
    const verdicts = calls.flatMap(({ name, args, label }) =>
      Object.keys(new Outputs(name, args).report().outputs).flatMap((output) => {
        if (output === 'info') return [];
        const outputs = new Outputs(name, args);
        const list = outputs.lists[output];
        // An estimate is free within a factor.
        list[0] = /^(sep|dif|rcondv)$/.test(output)
          ? 100 * list[0] + 1
          : list[0] + (list instanceof Int32Array ? 1 : 0.25 * Math.max(1, ...list.map(Math.abs)));
        const { verdict, outputs: found } = outputs.report();
        // Nothing was selected, so nothing is defined there.
        return found[output]?.agrees ? [] : [[`${name} ${output}, ${label}`, verdict]];
      }),
    );
    expect(verdicts.length).toBeGreaterThan(0);
    expect(verdicts.filter(([, verdict]) => verdict !== 'different')).toEqual([]);
  });
});

describe.each([...'dzsc'])('a matrix with the eigenvalues 1, 1, 4 and 9 (%s)', (p) => {
  const isComplex = 'zc'.includes(p);
  const reflector = (i, j) => Number(i === j) - (2 * (i + 1) * (j + 1)) / 30;
  const a = (i, j) => [[1, 1, 4, 9].reduce((sum, value, k) => sum + reflector(i, k) * value * reflector(j, k), 0), 0];
  const t = (i, j) => [i === j ? [1, 1, 4, 9][i] : j > i && j > 1 ? 1 : 0, 0];
  const b = (i, j) => [Number(i === j), 0];
  const jobs = {
    jobz: 'V',
    uplo: 'U',
    jobvl: 'N',
    jobvr: 'V',
    jobvs: 'V',
    jobvsl: 'V',
    jobvsr: 'V',
    sort: 'N',
    jobu: 'A',
    jobv: 'V',
    joba: 'C',
  };
  const named = {
    ...jobs,
    jobr: 'N',
    jobt: 'N',
    jobp: 'N',
    side: 'R',
    howmny: 'A',
    m: 4,
    n: 4,
    mm: 4,
    a,
    b,
    t,
    s: t,
    p: b,
  };
  const call = (stem, changes) => new Outputs(p + stem, argumentsOf(p + stem, { ...named, ...changes }));
  const summary = ({ verdict, freedoms }) => [verdict, ...freedoms.sort()].join(', ');
  const [syev, w, alpha] = isComplex ? ['heev', 'w', 'alpha beta'] : ['syev', 'wr', 'alphar beta'];

  // With the outputs that hold values and vectors, and the places of the double eigenvalue and of another.
  describe.each([
    [syev, {}, 'w', 'a', [0, 1, 3]],
    ['gejsv', { jobu: 'U' }, 'sva', 'u v', [2, 3, 0]],
    ['geev', { a: t }, w, 'vr', [0, 1, 3]],
    ['ggev', { a: t }, alpha, 'vr', [0, 1, 3]],
    ['trevc', {}, '', 'vr', [0, 1, 3]],
    ['tgevc', {}, '', 'vr', [0, 1, 3]],
  ])('%s', (stem, changes, values, vectors, [first, second, other]) => {
    const fresh = () => call(stem, changes);

    test('another sign is equivalent', () => {
      expect(summary(fresh().negate(vectors, other).report())).toBe('equivalent, sign or phase');
    });

    test('another basis of the cluster is equivalent', () => {
      expect(summary(fresh().exchange(vectors, first, second).report())).toBe('equivalent, basis of a cluster');
    });

    test('two vectors exchanged without their values are different', () => {
      expect(fresh().exchange(vectors, first, other).report().verdict).toBe('different');
      if (values) expect(fresh().exchange(values, first, other).report().verdict).toBe('different');
    });

    test('a vector from outside its cluster is different', () => {
      expect(fresh().rotate(vectors, first, other).report().verdict).toBe('different');
      const outputs = fresh();
      for (const name of vectors.split(' '))
        outputs.column(name, first).set(outputs.column(name, other).subarray(0, 4 * (isComplex ? 2 : 1)));
      expect(outputs.report().verdict).toBe('different');
    });

    if (!values) return;
    test('another order is equivalent only where LAPACK promises none', () => {
      const { verdict, freedoms } = fresh().exchange(`${values} ${vectors}`, first, other).report();
      expect([verdict, freedoms.includes('order')]).toEqual(
        (stem.endsWith('eev') && stem !== 'heev') || stem === 'ggev' ? ['equivalent', true] : ['different', false],
      );
    });
  });

  describe.each([
    ['gees', w, 'vs'],
    ['gges', alpha, 'vsl vsr'],
  ])('%s', (stem, values, vectors) => {
    const diagonal = (i, j) => (i === j ? t(i, j) : [0, 0]);
    const fresh = (changes) => call(stem, { a: diagonal, ...changes });
    function reorder(outputs) {
      const [x, y] = [outputs.column('a', 0), outputs.column('a', 3).subarray(3 * (isComplex ? 2 : 1))];
      [x[0], y[0]] = [y[0], x[0]];
      return outputs.exchange(`${values} ${vectors}`, 0, 3);
    }

    test('another Schur form is equivalent', () => {
      expect(summary(fresh().rotate(vectors, 0, 1).report())).toBe('equivalent, choice of Schur form');
      expect(summary(reorder(fresh()).report())).toBe('equivalent, choice of Schur form, order');
    });

    test('but not one that undoes a sorting', () => {
      const isSmall = (value) => [value].flat()[0] < 2;
      expect(reorder(fresh({ sort: 'S', select: isSmall, selctg: isSmall })).report().verdict).toBe('different');
    });

    test('vectors that do not fit the form, or values that are not on its diagonal, are different', () => {
      expect(fresh().exchange(vectors, 0, 3).report().verdict).toBe('different');
      expect(fresh().rotate(vectors, 0, 3).report().verdict).toBe('different');
      expect(fresh().exchange(values, 0, 3).report().verdict).toBe('different');
    });
  });

  test('latrs may choose another scale', () => {
    const outputs = call('latrs', { trans: 'N', diag: 'N', normin: 'N', a: t, x: a });
    for (const name of ['x', 'scale']) outputs.lists[name] = outputs.lists[name].map((entry) => entry / 2);
    expect(summary(outputs.report())).toBe('equivalent, scale');
    for (const name of ['x', 'scale']) outputs.lists[name].fill(0);
    expect(outputs.report().verdict).toBe('different');
  });

  test('an eigenvalue in the place of its neighbour is different', () => {
    const args = argumentsOf(`${p}geev`, { ...named, jobvr: 'N', a: t });
    const list = (values) => values.map((re) => (isComplex ? { re, im: 0 } : re));
    expect(compare(`${p}geev`, args, { [w]: list([9, 1, 4, 1]) }).verdict).toBe('equivalent');
    expect(compare(`${p}geev`, args, { [w]: list([9, 4, 4, 1]) }).verdict).toBe('different');
  });
});

describe('a printout', () => {
  const args = ['V', 'U', 2, Float64Array.of(2, NaN, NaN, 1, 2), 3, new Float64Array(2), null, 0];
  const printed = { W: [1, 3], A: [0.7071, -0.7071, 0.7071, 0.7071] };

  test('is judged at its own tolerance, and leaves the arguments as they are', () => {
    expect(compare('dsyev', args, printed).verdict).toBe('different');
    expect(compare('DSYEV', args, printed, { tolerance: 1e-3 }).verdict).toBe('equivalent');
    expect(compare('dsyev', args, { w: [1, 3] }).verdict).toBe('same');
    expect(args[3]).toEqual(Float64Array.of(2, NaN, NaN, 1, 2));
  });

  test('gives a report of a few lines', () => {
    const report = compare('dsyev', args, { w: [1, 3.5], info: 0 });
    expect(JSON.parse(JSON.stringify(report)).outputs.w).toEqual({
      difference: 0.5 / 3.5,
      agrees: false,
      isFree: false,
      at: [2],
      ours: 3,
      theirs: 3.5,
    });
    expect(inspect(report)).toBe(`dsyev: different
  against the given outputs, tolerance 6.7e-14
  info  equal
  w     1.4e-1 at (2): ours 3, theirs 3.5`);
  });

  test('is told of a known deviation', () => {
    const spoiled = args.with(3, Float64Array.of(NaN, 0, 0, 1, 2));
    expect(String(compare('dsyev', spoiled, printed))).toMatch(
      /different[^]*ours -4, theirs 0[^]*docs\/accuracy.md: an input holds NaN/,
    );
  });

  test.each([
    [() => compare('dsyew', args, printed), 'there is no routine "dsyew"'],
    [() => compare('dsyev', args, { z: [] }), 'z is no output of this call of dsyev, which has a, w, info'],
    [() => compare('dsyev', args, {}), 'give at least one of the outputs'],
    [() => compare('dsyev', args, { w: [1] }), 'w needs 2 numbers, but has 1'],
    [() => compare('dsyev', args, { a: [1, 2, 3] }), 'a needs 4 numbers, but has 3'],
    [
      () =>
        compare('dsyev', args, {
          a: [
            [1, 0],
            [0, 1],
          ],
        }),
      'a must be a flat, column-major list',
    ],
    [() => compare('dsyev', args, printed, { tol: 1 }), 'there is no option tol'],
    [() => compare('dsyev', args, printed, { tolerance: NaN }), 'tolerance must be a number'],
  ])('that is malformed is refused (%#)', (call, message) => {
    expect(call).toThrow(message);
  });
});
