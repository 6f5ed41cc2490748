/**
 * Eigenvectors by multiple relatively robust representations, MRRR (Dhillon and Parlett, Linear Algebra Appl. 387, 2004).
 * An eigenvalue whose distance from the others is large beside its own size has a vector that is orthogonal to theirs
 * without further work. A cluster is shifted towards zero, where those distances are relatively larger.
 */
import { DOUBLE_ULP, doubles } from '../../../lib/doubles';
import type { Matrix } from '../../../lib/precision/views';
import { bisect, type Bracket, confirm, magnitude } from '../subset/brackets';
import type { Block } from '../subset/sturm';
import { Representation } from './representation';
import { TwistedSolver } from './twisted';

/** Even in a graded spectrum, each level resolves about one more digit. */
const MAX_DEPTH = 32;

/** Pivots that grow by no more than this are harmless. */
const MODEST_GROWTH = 8;

/** Adjacent eigenvalues, with their distances from the next ones below and above. */
interface Cluster {
  readonly members: Bracket[];
  readonly gapBelow: number;
  readonly gapAbove: number;
}

const narrowTo =
  (tolerance: number) =>
  (bracket: Bracket): boolean =>
    !(bracket.high - bracket.low > tolerance * magnitude(bracket) + 1e-300);

const isTight = /* @__PURE__ */ narrowTo(2 * DOUBLE_ULP);

export class RepresentationTree {
  /** The rows in which each vector is not zero. */
  readonly supports: Block[] = [];
  private readonly solver: TwistedSolver;
  /** The least relative distance between clusters. A vector's error is about ε divided by it. */
  private readonly separation: number;

  /**
   * @param brackets - Estimates of adjacent eigenvalues of the root, in increasing order.
   * @param z - Is zero, and will receive their vectors.
   */
  constructor(
    private readonly n: number,
    private readonly brackets: Bracket[],
    private readonly z: Matrix,
  ) {
    this.solver = new TwistedSolver(n);
    this.separation = Math.max(2 / n, 1e-4);
  }

  /** False if a cluster could not be resolved. */
  grow(root: Representation): boolean {
    return this.resolve(root, { members: this.brackets, gapBelow: Infinity, gapAbove: Infinity }, 0);
  }

  private resolve(representation: Representation, parent: Cluster, depth: number): boolean {
    const { counter } = representation;
    confirm(counter, parent.members);
    bisect(counter, parent.members, narrowTo(this.separation / 1024));
    const clusters = this.divide(parent);
    const ends = clusters.flatMap(({ members }) => members.filter((_, i) => this.needsAllDigits(members, i)));
    bisect(counter, ends, isTight);

    return clusters.every((cluster) => {
      if (cluster.members.length > 1) {
        return depth < MAX_DEPTH && this.resolve(shiftTowards(representation, cluster), cluster, depth + 1);
      }
      const [bracket] = cluster.members;
      const j = bracket.below - this.brackets[0].below;
      const gap = Math.min(cluster.gapBelow, cluster.gapAbove, magnitude(bracket));
      this.supports[j] = this.solver.solve(representation, bracket, gap, this.z.column(0, j));
      return true;
    });
  }

  private divide({ members, gapBelow, gapAbove }: Cluster): Cluster[] {
    const clusters: Cluster[] = [];
    for (let start = 0, i = 0; i < members.length; i++) {
      const isLast = i === members.length - 1;
      const gap = isLast ? gapAbove : members[i + 1].low - members[i].high;
      if (!isLast && gap < this.separation * Math.max(magnitude(members[i]), magnitude(members[i + 1]))) continue;
      clusters.push({ members: members.slice(start, i + 1), gapBelow, gapAbove: gap });
      [start, gapBelow] = [i + 1, gap];
    }
    return clusters;
  }

  /** So do the ends of a cluster, which a shift approaches, and those of a selection, whose neighbours are unknown. */
  private needsAllDigits(members: Bracket[], i: number): boolean {
    if (members.length > 1) return i === 0 || i === members.length - 1;
    return members[0] === this.brackets[0] || members[0] === this.brackets[this.brackets.length - 1];
  }
}

/**
 * The representation shifted to just outside the cluster, whose brackets are shifted too. Large pivots could blur the
 * eigenvalues, so the shift tries both ends, and backs away from them, for the least growth.
 */
function shiftTowards(parent: Representation, { members, gapBelow, gapAbove }: Cluster): Representation {
  const [low, high] = [members[0].low, members[members.length - 1].high];
  const size = Math.max(-low, high);
  const pivots = doubles(parent.n);
  const spacing = (high - low) / (members.length - 1);
  let [shift, leastGrowth] = [low, Infinity];
  for (const distance of [4 * DOUBLE_ULP * size, spacing / 4, spacing / 2, spacing]) {
    for (const tau of [low - Math.min(distance, gapBelow / 4), high + Math.min(distance, gapAbove / 4)]) {
      const growth = leastGrowth > MODEST_GROWTH ? parent.shiftInto(tau, pivots) : Infinity;
      if (growth < leastGrowth) [shift, leastGrowth] = [tau, growth];
    }
  }
  if (leastGrowth > MODEST_GROWTH) parent.shiftInto(shift, pivots);
  for (const bracket of members) {
    const error = 4 * DOUBLE_ULP * magnitude(bracket);
    bracket.low = bracket.low - shift - error;
    bracket.high = bracket.high - shift + error;
  }
  return new Representation(pivots, parent.e);
}
