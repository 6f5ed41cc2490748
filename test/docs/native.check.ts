/** The manual's cross-checks, which need reference LAPACK and OpenBLAS: `npm run test:native`. */
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { docExamples, runExample } from './examples';

for (const example of docExamples().filter(({ native }) => native)) {
  test(`the cross-check at ${example.place} runs`, () => assert.deepEqual(...runExample(example)));
}
