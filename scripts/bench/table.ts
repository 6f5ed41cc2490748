// The table of the package's times beside its peers'.
import type { Precision } from '../reference/signatures';
import { getrf, mixedGesv, potrf, sytrf } from './linear';
import { BANDS, gbsv, syrk } from './band';
import { measurePeak } from './peak';
import { PEERS, type Peer } from './peers';
import { gels, geqrf } from './least-squares';
import { geev, gemm, ggev3, tgevc, trevc, trsna, type ProblemMaker } from './problems';
import { gesdd, gesvd } from './svd';
import { heevd, stevrGraded, stevrLaplacian, stevrOutliers, syev, syevd } from './symmetric';
import { bestTimes, loadPackage, onThreads, printHeader, printRow, showTime, trialOf, verdict } from './timing';
import { axpy, CALLS, dot } from './vector-problems';

const JOBS: Record<string, [ProblemMaker, string]> = {
  axpy: [axpy, `, ${CALLS} calls`],
  dot: [dot, `, ${CALLS} calls`],
  gemm: [gemm, ''],
  getrf: [getrf, ''],
  sgesv: [mixedGesv, ''],
  potrf: [potrf, ', lower'],
  sytrf: [sytrf, ', lower'],
  syrk: [syrk, ''],
  gbsv: [gbsv, `, ${BANDS} + ${BANDS} bands`],
  geev: [geev, ', right vectors'],
  ggev3: [ggev3, ', right vectors'],
  trevc: [trevc, ', both sides, back-transformed'],
  tgevc: [tgevc, ', both sides, back-transformed'],
  trsna: [trsna, ', JOB = B, all'],
  syev: [syev, ', vectors'],
  syevd: [syevd, ', vectors'],
  heevd: [heevd, ', vectors'],
  'stevr, graded': [stevrGraded, ', all pairs'],
  'stevr, outliers': [stevrOutliers, ', all pairs'],
  'stevr, Laplacian': [stevrLaplacian, ', all pairs'],
  geqrf: [geqrf, ''],
  gels: [gels, ', n × n / 4'],
  gesvd: [gesvd, ', all vectors'],
  gesdd: [gesdd, ', all vectors'],
};

/** A routine's name may go on, after a comma, with the kind of its input. The target is the least ratio of the peer's time to ours; a row without one is only reported. */
type Row = [routine: string, n: number, threads: number, peer: keyof typeof PEERS, target?: number];

const ROWS: Row[] = [
  ['daxpy', 4, 1, 'stdlib'],
  ['daxpy', 1000, 1, 'stdlib', 0.95],
  ['ddot', 1000, 1, 'stdlib', 0.95],
  ['dgemm', 1000, 1, 'reference', 3],
  ['dgemm', 1000, 1, 'stdlib'],
  ['dgetrf', 1500, 1, 'reference', 2.8],
  ['dsgesv', 2000, 1, 'our dgesv', 1],
  ['dpotrf', 1500, 1, 'reference', 3],
  ['dsytrf', 1500, 1, 'reference', 2.5],
  ['dsyrk', 1000, 1, 'reference', 3],
  ['dgbsv', 100_000, 1, 'reference', 0.8],
  ['dgeev', 4, 1, 'ml-matrix'],
  ['dgeev', 16, 1, 'ml-matrix', 2.5],
  ['dgeev', 64, 1, 'reference', 1.5],
  ['dgeev', 200, 1, 'reference', 2.5],
  ['dgeev', 500, 1, 'reference', 1.5],
  ['dgeev', 500, 1, 'eigen'],
  ['dgeev', 1000, 1, 'reference', 4],
  ['dgeev', 1000, 2, 'ours on one thread', 1.4],
  ['dgeev', 1000, 2, 'OpenBLAS', 1],
  ['zgeev', 500, 1, 'reference', 2],
  ['dggev3', 500, 1, 'reference', 2.5],
  ['dtrevc', 500, 2, 'OpenBLAS', 1.5],
  ['ztrevc', 500, 2, 'OpenBLAS', 1],
  ['ctrevc', 500, 2, 'OpenBLAS', 1.2],
  ['ctgevc', 500, 1, 'OpenBLAS', 1.8],
  ['dtrsna', 300, 1, 'OpenBLAS', 3],
  ['ztrsna', 300, 1, 'OpenBLAS', 1.5],
  ['dsyev', 16, 1, 'ml-matrix', 1.5],
  ['dsyev', 1000, 2, 'OpenBLAS', 1.5],
  ['dsyevd', 1000, 1, 'reference', 3],
  ['dsyevd', 1000, 2, 'OpenBLAS', 0.6],
  ['zheevd', 500, 1, 'reference', 2],
  ['dstevr, graded', 4000, 1, 'reference', 0.5],
  ['dstevr, outliers', 2000, 1, 'reference', 0.5],
  ['dstevr, Laplacian', 3000, 1, 'reference', 0.5],
  ['dgeqrf', 1500, 1, 'reference', 3],
  ['dgels', 2000, 1, 'reference', 2.5],
  ['dgesvd', 700, 2, 'OpenBLAS', 1.5],
  ['dgesdd', 1000, 1, 'reference', 3],
  ['dgesdd', 1000, 2, 'OpenBLAS', 0.7],
];

/** A filter such as `trevc` or `dgeev:1000:openblas` selects the rows whose routine, order or peer fit all its parts. */
function matches([routine, n, , peer]: Row, filter: string): boolean {
  const fits = (part: string): boolean =>
    /^\d+$/.test(part) ? Number(part) === n : routine.includes(part) || peer.toLowerCase().split(' ')[0] === part;
  return filter.toLowerCase().split(':').every(fits);
}

const firstLine = (error: unknown): string => (error as Error).message.split('\n')[0];

/** The peer's time and ours. */
function race([routine, n, threads]: Row, peer: Peer, runs: number): number[] {
  const lib = loadPackage();
  const problem = JOBS[routine.slice(1)][0](routine[0] as Precision, n, peer.routines ?? lib);
  return bestTimes([peer.trial(problem, n), onThreads(threads, trialOf(problem, n, lib))], runs);
}

export async function printTable(filters: string[], runs: number): Promise<void> {
  const idle = filters.find((filter) => !ROWS.some((row) => matches(row, filter)));
  if (idle !== undefined) throw new Error(`no row fits ${idle}`);
  const peers: Record<string, Peer> = {};
  let gemmRate = 0;

  printHeader('job', 'n', 'our threads', 'peer', 'peer time', 'our time', 'peer / ours', 'target');
  for (const row of ROWS.filter((row) => filters.length === 0 || filters.some((filter) => matches(row, filter)))) {
    const [routine, n, threads, peer, target] = row;
    const label = [routine + JOBS[routine.slice(1)][1], n, threads, peer];
    try {
      if (!loadPackage()[routine.split(',')[0]]) throw new Error(`${routine} is not exported`);
      peers[peer] ??= await PEERS[peer]();
    } catch (error) {
      printRow(...label, '', '', '', `skipped: ${firstLine(error)}`);
      continue;
    }
    try {
      const [theirs, ours] = race(row, peers[peer], runs);
      const ratio = theirs / ours;
      printRow(
        ...label,
        showTime(theirs),
        showTime(ours),
        ratio.toFixed(2),
        target ? `${target}, ${verdict(ratio >= target)}` : '',
      );
      if (routine === 'dgemm') gemmRate = Math.max(gemmRate, (2 * n ** 3) / ours);
    } catch (error) {
      printRow(...label, '', '', '', `${verdict(false)}: ${firstLine(error)}`);
    }
  }

  if (gemmRate === 0) return;
  const peak = await measurePeak();
  const [rate, most] = [gemmRate, peak].map((flops) => (flops / 1e9).toFixed(1));
  console.log(
    `\ndgemm runs at ${rate} GFLOP/s, ${Math.round((100 * gemmRate) / peak)}% of the measured 128-bit peak of ${most}.`,
  );
}
