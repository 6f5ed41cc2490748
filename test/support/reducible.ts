import { seeded } from './precisions';
import { Dense } from './dense';

/**
 * A matrix that gives balancing work: graded by powers of two, with two isolated eigenvalues at either end (from order
 * 5 on), and shuffled.
 */
export function reducible(p, n, seed, grading = 8) {
  const a = p.random(n, n, seed);
  const next = seeded(seed + 1000);
  const lines = Array.from({ length: n }, (_, at) => ({ at, key: next(), size: 2 ** Math.round(grading * next()) }));
  lines.sort((x, y) => x.key - y.key);
  return Dense.of(n, n, (i, j) => {
    const [row, column] = [lines[i], lines[j]];
    if (n >= 5 && row.at > column.at && (column.at < 2 || row.at >= n - 2)) return 0;
    return a.get(row.at, column.at).map((part) => (part * row.size) / column.size);
  });
}
