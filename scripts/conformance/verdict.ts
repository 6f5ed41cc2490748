// Judges a test program's report by the report that it gives for reference LAPACK.

export interface Report {
  /** The exit code, or the signal that ended the program. */
  status: number | string;
  output: string;
}

const MOST_LINES_SHOWN = 12;

const passCount = (output: string): number =>
  output.split('\n').filter((line) => /passed|-- PASS --/i.test(line)).length;
const withoutNumbers = (line: string): string => line.replace(/[-+.\d]+([DE]?[-+]\d+)?|Infinity|\s/g, '');
const fortranNumber = (text: string | undefined): number => Number(text?.replace('D', 'E'));

/** The balancing programs print their largest error and give no verdict. */
const figures = (output: string): RegExpExecArray[] => [
  ...output.matchAll(/(largest test error|is not|IHI wrong)[^=]*= *(\S+)/g),
];

export const testCount = (output: string): number =>
  [...output.matchAll(/\( *(\d+) (?:tests run|CALLS)/g)].reduce((sum, match) => sum + Number(match[1]), 0);

/** The lines that show a result worse than the reference library's on the same input. */
export function faults(actual: Report, reference: Report): string[] {
  // Other figures may differ, but a failure is excused only if the reference has the very same one.
  const known = new Set(reference.output.split('\n').map((line) => (/fail/i.test(line) ? line : withoutNumbers(line))));
  const found = actual.output
    .split('\n')
    .filter((line) => !known.has(line) && !known.has(withoutNumbers(line)))
    .slice(0, MOST_LINES_SHOWN);

  const [ours, theirs] = [figures(actual.output), figures(reference.output)];
  ours.forEach(([line, label, value], i) => {
    const expected = fortranNumber(theirs[i]?.[2]);
    if (!(fortranNumber(value) <= (label === 'largest test error' ? 10 * expected + 1e-5 : expected))) found.push(line);
  });
  if (actual.status !== 0) found.push(`the test program ended with ${actual.status}`);
  if (reference.status !== 0) found.push(`on the reference library the test program ended with ${reference.status}`);
  if (passCount(actual.output) < passCount(reference.output) || ours.length < theirs.length)
    found.push('fewer test groups passed than with the reference');
  return found;
}

/** The tests that pytest reports as passed. */
export const clientPasses = ({ output }: Report): number => Number(/(\d+) passed/.exec(output)?.[1] ?? 0);

/** As `faults`, for a report of pytest. */
export function clientFaults(actual: Report, reference: Report): string[] {
  const [ours, theirs] = [actual, reference].map(({ output }) =>
    [...output.matchAll(/^(?:FAILED|ERROR) \S*?::(.*?)(?: - .*)?$/gm)].map(([, name]) => name),
  );
  const found = ours.filter((name) => !theirs.includes(name));
  const isShort = clientPasses(actual) < Math.max(1, clientPasses(reference));
  return found.length === 0 && isShort ? ['fewer tests passed than with the reference, or none'] : found;
}
