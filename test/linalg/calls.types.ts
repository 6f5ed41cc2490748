/** `npm run typecheck` fails unless each marked call is refused. */
import type { Reals } from '../../dense/calls';
import type { Field } from '../../dense/field';
import * as lapack from '../../linalg/families';

export function calls(field: Field, a: Reals, pivots: Int32Array): void {
  field.run(lapack.getrf, [2, 2, a, 2, pivots]);
  // @ts-expect-error An argument is missing.
  field.run(lapack.getrf, [2, 2, a, 2]);
  // @ts-expect-error There are too many.
  field.run(lapack.getrf, [2, 2, a, 2, pivots, null, 0]);
  // @ts-expect-error A and LDA have changed places.
  field.run(lapack.getrf, [2, 2, 2, a, pivots]);
  // @ts-expect-error A holds integers.
  field.run(lapack.getrf, [2, 2, pivots, 2, pivots]);

  const real = [2, 2, a, 2, pivots, a, null, 0] as const;
  field.run(lapack.geqp3, { real, complex: [...real, null] });
  // @ts-expect-error One list cannot suit both fields.
  field.run(lapack.geqp3, real);
  // @ts-expect-error RWORK is missing.
  field.run(lapack.geqp3, { real, complex: real });
}
