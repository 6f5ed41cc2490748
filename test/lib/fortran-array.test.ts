import { fortranArray } from '../../lib/fortran-array';

test('elements and array arguments have indices from 1', () => {
  const a = Float64Array.of(1, 2, 3, 4, 5, 6);
  const [A, X, C] = [fortranArray(a, { ld: 2 }), fortranArray(a), fortranArray(a, { complex: true })];
  expect([A.get(2, 3), X.get(3), C.get(2)]).toEqual([6, 3, [3, 4]]);
  A.set(1, 2, -3);
  X.set(1, -1);
  C.set(3, { re: -5, im: -6 });
  A.from(2, 2)[0] = -4;
  expect([...a]).toEqual([-1, 2, -3, -4, -5, -6]);
  expect([C.from(2), A.from(3, 2), A.from(1, 4), A.from(3, 4), X.from(7)].map(({ length }) => length)).toEqual([
    4, 2, 0, 0, 0,
  ]);
});

test.each([
  [(A) => A.from(0, 1), '(0, 1) has an index below 1'],
  [(A) => A.get(1, 0), '(1, 0) has an index below 1'],
  [(A) => A.from(1.5, 1), '(1.5, 1) has an index that is no integer'],
  [(A) => A.get(3, 1), '(3, 1) lies outside 5 elements with ld = 2'],
  [(A) => A.set(2, 3, 0), '(2, 3) lies outside'],
  [(A) => A.from(4, 1), '(4, 1) lies outside'],
  [(A) => A.from(1, 5), '(1, 5) lies outside'],
  [(A) => A.get(1), '(1) needs two indices'],
  [(A) => A.set(1, 1, [1, 0]), 'the value must be a number'],
  [() => fortranArray(new Int32Array(2)).get(1, 1), 'needs one index'],
  [() => fortranArray([1, 2]), 'array must be a Float64Array'],
  [() => fortranArray(new Int32Array(2), 2), 'shape must be { ld, complex }, but got 2'],
  [() => fortranArray(new Int32Array(2), { ld: 0 }), 'ld must be a positive integer'],
])('a slip throws (%#)', (slip, message) => {
  expect(() => slip(fortranArray(new Float32Array(5), { ld: 2 }))).toThrow(message);
});
