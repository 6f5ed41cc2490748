/** Brings a call's matrices to one of LAPACK's four types, and checks them. */
import { Field, type Operand } from '../dense/field';
import { densify, interleave } from '../io/dense';
import { sourceOf } from '../io/source';
import { abs, complex } from '../lib/scalar';

/** A caller's matrix, and whether it came as a flat list. */
export interface Input extends Operand {
  flat: boolean;
}

/**
 * Copies the named matrices, in order, into the narrowest field that holds them all. Those named in `square` must be
 * square, and are refused before anything is allocated if they are not.
 */
export function load(
  who: string,
  inputs: Record<string, unknown>,
  { square = Object.keys(inputs), complex = false } = {},
): [Field, ...Input[]] {
  const sources = Object.entries(inputs).map(([name, matrix]) => {
    const subject = `${who}: ${name}`;
    const source = sourceOf(subject, matrix);
    if (square.includes(name) && source.nrows !== source.ncols) {
      const found = source.vector ? `a flat list of ${source.nrows}` : `${source.nrows}×${source.ncols}`;
      throw new RangeError(`${subject} must be square, but is ${found}`);
    }
    return { subject, source };
  });
  const copies = sources.map(({ subject, source }) => densify(subject, source));
  const single = sources.every(({ source }) => source.single);
  const field = new Field(who, single, complex || copies.some((copy) => copy.complex));
  const operands = copies.map((copy, k): Input => {
    const data = copy.complex === field.complex ? copy.data : interleave(copy.data);
    const { nrows, ncols } = copy;
    const flat = Boolean(sources[k].source.vector);
    return { nrows, ncols, data: single ? new Float32Array(data) : data, ld: Math.max(1, nrows), packed: true, flat };
  });
  return [field, ...operands];
}

/** `load` for square matrices of one order. Beyond the `required` first ones, any may be undefined and stays so. */
export function loadSameOrder(
  who: string,
  inputs: Record<string, unknown>,
  { required = 1, complex = false } = {},
): [Field, ...Operand[]] {
  const given = Object.entries(inputs).filter(([, matrix], k) => k < required || matrix !== undefined);
  const names = given.map(([name]) => name);
  const [field, ...operands] = load(who, Object.fromEntries(given), { complex });
  const n = operands[0].nrows;
  operands.forEach(({ nrows }, k) => {
    if (nrows !== n) throw new RangeError(`${who}: ${names[0]} is ${n}×${n}, but ${names[k]} is ${nrows}×${nrows}`);
  });
  return [field, ...Object.keys(inputs).map((name) => operands[names.indexOf(name)])];
}

/**
 * Demands a matrix that is Hermitian up to the rounding errors of forming it, and puts the mean of its two triangles
 * into the lower one.
 *
 * @param scale - the size beside which the entries (i, j) and (j, i) are compared, if they are not larger themselves
 */
export function takeHermitian(field: Field, name: string, a: Operand, scale: (i: number, j: number) => number): void {
  const { nrows: n, data } = a;
  const { width } = field;
  const tolerance = (200 + 2 * n) * field.eps;
  for (let j = 0; j < n; j++) {
    for (let i = j; i < n; i++) {
      const [below, above] = [width * (i + j * n), width * (j + i * n)];
      const [re, im] = [data[above] - data[below], field.complex ? -data[above + 1] - data[below + 1] : 0];
      if (re === 0 && im === 0) continue;
      const gap = abs(complex(re, im));
      if (gap > tolerance * Math.max(scale(i, j), Math.abs(data[below]))) {
        const [entry, mirror] = [`${name}[${i}][${j}]`, `${name}[${j}][${i}]`];
        const fault =
          i === j
            ? 'is not real'
            : `differs from ${field.complex ? 'the conjugate of ' : ''}${mirror} by ${gap.toPrecision(2)}`;
        throw new RangeError(
          `${field.who}: ${name} is not ${field.complex ? 'Hermitian' : 'symmetric'}: ${entry} ${fault}`,
        );
      }
      data[below] += re / 2;
      if (field.complex) data[below + 1] += im / 2;
    }
  }
}
