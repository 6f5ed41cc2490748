/** No false alarm against the reference or OpenBLAS: `npm run test:native`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { crossCheck } from '../../dist/check.cjs';
import { callOf, FAMILIES } from './families';

const [CALLS, LARGEST_ORDER] = [200, 150];

for (const family of Object.keys(FAMILIES)) {
  test(`no call of ${family} is called different`, (context) => {
    const [counts, alarms] = [{ same: 0, equivalent: 0, different: 0, onlyInfo: 0 }, []];
    for (let seed = 1; seed <= CALLS; seed++) {
      const { name, args, label } = callOf(family, seed, LARGEST_ORDER);
      for (const library of ['reference', 'openblas']) {
        const report = crossCheck(name, args, { library });
        if (Object.keys(report.outputs).join() === 'info') counts.onlyInfo++;
        counts[report.verdict]++;
        if (report.verdict === 'different') alarms.push(`${label}: ${report}`);
      }
    }
    context.diagnostic(JSON.stringify(counts));
    assert.ok(counts.onlyInfo < CALLS / 20, 'too many calls failed on both sides');
    assert.deepEqual(alarms, []);
  });
}
