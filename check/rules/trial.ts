/** What a rule works with: the call, its two results, and the findings so far. */
import { columnRange } from '../../dense/blocks';
import type { Operand } from '../../dense/field';
import { stemOf } from '../../lib/description/routines';
import { hessenberg, triangle } from '../../lib/description/shapes';
import type { Options, Sizes } from '../../lib/description/types';
import { definedShape } from '../defined';
import type { Freedom } from '../report';
import { type Side, Z } from '../side';
import { solved } from './measures';

/** Decides which of the differences in a family's outputs the mathematics leaves free. */
export type Rule = (trial: Trial) => void;

export class Trial {
  readonly stem: string;
  readonly sizes: Sizes;
  readonly options: Options;
  /** The outputs that may differ, and in what. */
  readonly free = new Map<string, Set<Freedom>>();
  /** One is enough for the verdict `different`, also in an output that agrees: it may not fit the others. */
  readonly faults: string[] = [];

  constructor(
    readonly input: Side,
    readonly ours: Side,
    readonly theirs: Side,
    readonly tolerance: number,
  ) {
    this.stem = stemOf(input.routine);
    ({ sizes: this.sizes, options: this.options } = input.scalars);
  }

  get sides(): [Side, Side] {
    return [this.ours, this.theirs];
  }

  /** The first of these names that the routine has. */
  named(...names: string[]): string {
    return names.find((name) => this.input.argument(name)) ?? '';
  }

  /** Whether both sides have a result there. */
  has(name: string): boolean {
    return this.theirs.has(name) && definedShape(this.ours, name) !== null;
  }

  /** The defined part of an output. */
  output(side: Side, name: string): Operand {
    return side.matrix(name, definedShape(this.ours, name)!);
  }

  /**
   * The first or the second matrix of a problem. Below the form that they expect, the routines other than the drivers
   * read nothing, and may leave anything.
   */
  form(side: Side, name: string, isSecond = false): Operand {
    const { stem, sizes } = this;
    if (stem.startsWith('g')) return side.matrix(name);
    const isTriangular = isSecond || (side.routine.isComplex && stem.startsWith('t'));
    return side.matrix(name, isTriangular ? triangle('U', sizes.n) : hessenberg(sizes.n));
  }

  /**
   * The factor by which a routine multiplied the matrix that an argument held on entry, or else the output itself.
   * Undefined if the factor cannot be recovered.
   */
  factor(side: Side, name: string, isAccumulated: boolean): Operand | undefined {
    const output = this.output(side, name);
    if (!isAccumulated) return output;
    return solved(columnRange(Z, this.input.matrix(name), 0, output.nrows), output);
  }

  allow(names: string | string[], ...freedoms: Freedom[]): void {
    for (const name of [names].flat()) this.free.set(name, new Set([...(this.free.get(name) ?? []), ...freedoms]));
  }

  /** Records a fault of one side unless `size` is within the tolerance. */
  demand(side: Side, size: number, what: string): void {
    if (!(size <= this.tolerance))
      this.fail(`${side === this.ours ? 'Our' : 'Their'} ${what} (${size.toExponential(1)}).`);
  }

  fail(fault: string): void {
    // A few say enough.
    if (this.faults.length < 3) this.faults.push(fault);
  }

  freedomsIn(names: string[]): Freedom[] {
    const found = new Set(names.flatMap((name) => [...this.free.get(name)!]));
    return found.size > 0 ? [...found] : ['rounding of an ill-conditioned result'];
  }
}
