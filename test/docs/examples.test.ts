import { docExamples, runExample } from './examples';

// Those that need native LAPACK are left to native.check.ts.
test.each(docExamples().filter(({ native }) => !native))('the example at $place runs', (example) => {
  const [actual, expected] = runExample(example);
  expect(actual).toEqual(expected);
});
