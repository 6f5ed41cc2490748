/** Small inputs from public bug reports, each named after its report. */
import { Dense } from './dense';
import cases from './hard-cases.json';

const toDense = (re, im?) =>
  re &&
  Dense.fromRows(
    re.map((row) => row.map((x) => (x === 'Inf' ? Infinity : x))),
    im,
  );

/** The cases of one kind, with `a` and `b` as matrices. */
export function hardCases(kind) {
  return cases
    .filter((entry) => entry.kind === kind)
    .map((entry) => ({
      ...entry,
      a: toDense(entry.a, entry.ai),
      b: toDense(entry.b, entry.bi),
      isComplex: 'ai' in entry,
    }));
}
