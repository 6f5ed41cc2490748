// The benchmark's checks and the conformance verdict must be able to fail.
import { gemm, trevc, trsna } from '../../scripts/bench/problems';
import { faults, testCount } from '../../scripts/conformance/verdict';
import * as lib from '../../index';

describe.each([
  ['gemm', gemm, 11],
  ['trevc', trevc, 6],
  ['trevc', trevc, 8],
  ['trsna', trsna, 11],
])('the benchmark of %s (%#)', (family, makeProblem, position) => {
  test.each(['d', 'z'])('accepts the result and notices one wrong entry, %s', (p) => {
    const problem = makeProblem(p, 12, lib);
    const run = (error) => () => {
      const spoiled = (...args) => {
        const info = lib[p + family](...args);
        args[position][5] += error;
        return info;
      };
      problem.reset();
      expect(problem.solve({ [p + family]: spoiled })).toBe(0);
      problem.check();
    };
    run(0)();
    expect(run(1e-5)).toThrow('wrong result');
  });
});

describe('the conformance verdict', () => {
  const passed = ' All tests for DHS passed the threshold (  1764 tests run)\n';
  const error = (value) => ` value of largest test error = ${value}\n`;
  const judge = (output, status = 0) => faults({ output, status }, { output: passed + error('0.100D-15'), status: 0 });

  test('allows other figures', () => {
    expect(judge(passed.replace('1764', '2016') + error('0.300D-15'))).toEqual([]);
    expect(testCount(passed + passed)).toBe(3528);
  });

  test.each([
    ['a failure', `${passed + error('0.100D-15')} DHS: 1 out of 1764 tests failed to pass the threshold\n`, 0],
    ['a large error', passed + error('0.100D+01'), 0],
    ['an error of NaN', passed + error('NaN'), 0],
    ['a report that breaks off', passed, 0],
    ['a crash', passed + error('0.100D-15'), 'SIGSEGV'],
  ])('notices %s', (_, output, status) => {
    expect(judge(output, status)).not.toEqual([]);
  });
});
