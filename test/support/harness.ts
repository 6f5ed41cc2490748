import * as routines from '../../generated/routines';
import { setKernels } from '../../lib/heap';
import { setThreads } from '../../lib/threads';
import { setIlaenv } from '../../lib/tuning';
import { setXerbla } from '../../lib/xerbla';
import { PRECISIONS } from './precisions';

export * from './dense';
export * from './precisions';

// Jest runs files side by side already; the tests of threads ask for more.
setThreads(1);

/** The exported routine of this family and precision. */
export function routine(p, family) {
  const found = routines[p.name(family)];
  if (!found) throw new Error(`${p.name(family)} is not exported`);
  return found;
}

/** Declares the tests in `body(p)` for each precision, on the scalar and on the SIMD kernels. */
export function describeAll(title, body, precisions = PRECISIONS) {
  for (const p of precisions) {
    describe.each(['scalar', 'simd'] as const)(`${title}, ${p}, %s`, (kernels) => {
      beforeEach(() => setKernels(kernels));
      afterEach(() => {
        setKernels('auto');
        setIlaenv(null);
        setXerbla(null);
      });
      body(p, kernels);
    });
  }
}

/** Overrides ILAENV by ISPEC, as in `{ 1: 3, 3: 0 }`, until the end of a `describeAll` test. */
export function tune(values) {
  setIlaenv((ispec) => values[ispec]);
}

/**
 * Checks argument errors. `legal` holds a legal call's arguments by name, in order; each of `faults` overrides some of
 * them, and the first one that it names must be the one reported, to the handler and as INFO.
 */
export function expectArgumentErrors(p, family, legal, faults) {
  for (const fault of faults) {
    const position = Object.keys(legal).indexOf(Object.keys(fault)[0]) + 1;
    const reported = [];
    setXerbla((name, at) => reported.push([name, at]));
    const info = routine(p, family)(...Object.values({ ...legal, ...fault }));
    setXerbla(null);
    expect({ fault, info, reported }).toEqual({
      fault,
      info: -position,
      reported: [[p.name(family).toUpperCase(), position]],
    });
  }
}

/** `[work, lwork]` pairs: none, the minimum, and what `query(work, -1)` answers. */
export function workspaces(p, minimum, query) {
  const answer = p.array(1);
  expect(query(answer, -1)).toBe(0);
  expect(answer[0]).toBeGreaterThanOrEqual(minimum);
  return [
    [null, 0],
    [p.array(minimum), minimum],
    [p.array(answer[0]), answer[0]],
  ];
}
