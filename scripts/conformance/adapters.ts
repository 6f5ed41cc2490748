// Lets a test program check functions that it does not call, by sending them the calls of one that it does.
import type { Library } from '../reference/native';
import { type Argument, type Signature, signatures } from '../reference/signatures';
import type { Served } from './bridge';

const ROW_MAJOR = 101;

/** A call's arguments by name. */
type Named = Record<string, unknown>;

const isWork = (name: string): boolean => name.endsWith('work');
const isPacked = ({ extent }: Argument): boolean => !!extent?.includes('+1)/2');
const inputsOf = ({ args }: Signature): Argument[] => args.filter(({ name }) => name !== 'info');

/** Serves `routine` by `call`. Queries, empty matrices and illegal calls stay with the routine itself. */
function redirect(library: Library, routine: Signature, call: (named: Named) => unknown): Served {
  const { name, args } = routine;
  function copy(value: unknown, i: number): unknown {
    if (args[i].type === 'fn') return () => false;
    return ArrayBuffer.isView(value) && !isWork(args[i].name) ? (value as Float64Array).slice() : value;
  }
  return {
    ...routine,
    call(values, errors) {
      const named: Named = Object.fromEntries(values.map((value, i) => [args[i].name, value]));
      const isQuery = args.some((arg) => /^(l\w*work|nzc)$/.test(arg.name) && Number(named[arg.name]) < 0);
      if (isQuery || named.m === 0 || named.n === 0) return library[name](...values);
      // A trial on copies shows whether the call is legal.
      const [before, trial] = [errors(), library[name](...values.map(copy))];
      return errors() > before ? trial : call(named);
    },
  };
}

/** Sends the calls of the family `original` to `routine`, whose arguments have the same names. */
export function standIn(library: Library, routine: Signature, original: string): Served {
  const called = signatures.find(({ name }) => name === routine.name[0] + original)!;
  return redirect(library, called, (named) =>
    library[routine.name](...inputsOf(routine).map(({ name }) => named[name] ?? 0)),
  );
}

function transposed(rows: number, columns: number): number[] {
  const list = [];
  for (let i = 0; i < rows; i++) for (let j = 0; j < columns; j++) list.push(i + j * rows);
  return list;
}

/** For each element of a packed array in row-major layout, its place in column-major layout. */
function packedPlaces(name: string, named: Named): number[] {
  const [side, uplo, transr] = [named.side, named.uplo, named.transr].map((letter) =>
    String(letter ?? '').toUpperCase(),
  );
  const order = Number(side === 'L' ? named.m : named.n);
  const [long, short] = [order + 1 - (order % 2), Math.ceil(order / 2)];
  if (transr && !name.endsWith('p')) return transr === 'N' ? transposed(long, short) : transposed(short, long);
  const list = [];
  for (let i = 0; i < order; i++) {
    if (uplo === 'U') for (let j = i; j < order; j++) list.push(i + (j * (j + 1)) / 2);
    else for (let j = 0; j <= i; j++) list.push(i + (j * (2 * order - j - 1)) / 2);
  }
  return list;
}

/** Puts a row-major copy of one argument into `passed`, and returns what copies it back. */
function toRowMajor(arg: Argument, next: Argument | undefined, named: Named, passed: Named): () => void {
  const array = named[arg.name] as Float64Array;
  const width = arg.type === 'complex' ? 2 : 1;
  let places: number[] = isPacked(arg) ? packedPlaces(arg.name, named) : [];
  if (next?.name.startsWith('ld')) {
    const [length, ld] = [array.length / width, Number(named[next.name])];
    // An array that is not referenced has one element, but LAPACKE may still check its leading dimension.
    const largest = Math.max(1, ...['m', 'n', 'p', 'mm'].map((size) => Number(named[size]) || 0));
    passed[next.name] = length > 1 ? length / ld : largest;
    places = length > 1 ? transposed(ld, length / ld) : [];
  }
  if (places.length <= 1) return () => {};
  const moved = (passed[arg.name] = array.slice());
  function each(move: (k: number, place: number) => void): void {
    places.forEach((place, k) => {
      for (let part = 0; part < width; part++) move(width * k + part, width * place + part);
    });
  }
  each((k, place) => (moved[k] = array[place]));
  return () => each((k, place) => (array[place] = moved[k]));
}

/** LAPACKE takes no workspace, but has an argument in its place where it holds results. */
function isPassed({ family, args }: Signature, { name }: Argument): boolean {
  if (family.startsWith('ggsvp') && name === 'tau') return false;
  if (name === 'iwork') return /^(gejsv|gesvdx|bdsvdx|ggsvd3?)$/.test(family);
  const real = args.some((arg) => arg.name === 'rwork') ? 'rwork' : 'work';
  return name === real ? /^(g[eb]svx|gesvd|gesvj|gejsv|larfx)$/.test(family) : !isWork(name);
}

/** Sends the calls of `routine` to its LAPACKE function, with the matrices stored in `layout`. */
export function throughLapacke(library: Library, routine: Signature, layout: number): Served {
  const args = inputsOf(routine).filter((arg) => isPassed(routine, arg));
  const hasMatrix = args.some((arg) => arg.name.startsWith('ld') || isPacked(arg));
  return redirect(library, routine, (named) => {
    const passed = { ...named };
    const returns = layout === ROW_MAJOR ? args.map((arg, i) => toRowMajor(arg, args[i + 1], named, passed)) : [];
    if (routine.listedAs === 'ztgexc') passed.ilst = (named.ilst as Int32Array)[0];
    const result = library[`LAPACKE_${routine.name}`](
      ...(hasMatrix ? [layout] : []),
      ...args.map(({ name }) => passed[name]),
    );
    for (const copyBack of returns) copyBack();
    return result;
  });
}
