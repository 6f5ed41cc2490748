/** Stores the matrices of a column-major call by rows, by the definitions of the two C interfaces. */
import { widthOf } from '../../lib/description/arrays';
import { scalarsOf, shapeOf } from '../../lib/description/layout';

const range = (length) => Array.from({ length: Math.max(0, length) }, (_, i) => i);
const grid = (rows, columns) => range(rows).flatMap((i) => range(columns).map((j) => [i, j]));

/** The new leading dimension, and for each element its places by rows and by columns. */
function placesOf(shape, ld, isCblas) {
  if (shape.storage === 'packed') {
    const { order, isUpper } = shape;
    const byRows = grid(order, order).filter(([i, j]) => (isUpper ? i <= j : i >= j));
    const byColumns = [...byRows].sort((p, q) => p[1] - q[1] || p[0] - q[0]);
    return [0, byRows.map((entry, k) => [k, byColumns.indexOf(entry)])];
  }
  if (shape.storage === 'rfp') {
    const sides = [shape.order + 1 - (shape.order % 2), Math.ceil(shape.order / 2)];
    const [rows, columns] = shape.isTransposed ? sides.reverse() : sides;
    return [0, grid(rows, columns).map(([i, j]) => [i * columns + j, i + j * rows])];
  }
  const { rows, columns, height, subdiagonals: kl, superdiagonals: ku } = shape;
  if (shape.storage === 'band' && isCblas) {
    const inBand = grid(rows, columns).filter(([i, j]) => i - j <= kl && j - i <= ku);
    return [
      height + 1,
      inBand.map(([i, j]) => [i * (height + 1) + kl + j - i, ku + i - j + j * ld]),
      rows * (height + 1),
    ];
  }
  const stride = Math.max(0, columns) + 2;
  return [stride, grid(rows > 0 ? height : 0, columns).map(([i, j]) => [i * stride + j, i + j * ld])];
}

/** The same call by rows, with NaN in the padding. `back` returns its arguments by columns, once it has run. */
export function byRows(description, values, isCblas = false) {
  const scalars = scalarsOf(description, values);
  const moved = [...values];
  const returns = description.arguments.map((argument, k) => {
    const shape = argument.form === 'array' && argument.direction !== 'work' && shapeOf(argument, scalars);
    if (!shape || shape.storage === 'strided') return () => values[k];
    const [width, ldAt] = [widthOf(argument), description.arguments.findIndex(({ name }) => name === argument.leading)];
    const [ld, places, least = 0] = placesOf(shape, values[ldAt], isCblas);
    if (ldAt >= 0) moved[ldAt] = ld;
    const array = new values[k].constructor(width * Math.max(least, ...places.map(([p]) => p + 1))).fill(NaN);
    for (const [p, q] of places) array.set(values[k].subarray(width * q, width * (q + 1)), width * p);
    moved[k] = array;
    return () => {
      for (const [p, q] of places) {
        values[k].set(array.subarray(width * p, width * (p + 1)), width * q);
        array.fill(NaN, width * p, width * (p + 1));
      }
      if (!array.every(Number.isNaN)) throw new Error(`${description.name} wrote into the padding of ${argument.name}`);
      return values[k];
    };
  });
  return { moved, back: () => returns.map((copyBack) => copyBack()) };
}
