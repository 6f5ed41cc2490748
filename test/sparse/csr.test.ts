import { csrFromDense, csrFromTriplets, HIF } from '../../index';
import { csrFromMatrixMarket, readMatrixMarket } from '../../io';
import { distance, entriesOf } from '../hif/support';

describe('building a CsrMatrix', () => {
  test('triplets are sorted and duplicates summed', () => {
    const a = csrFromTriplets(3, 4, [2, 0, 2, 0, 2], [1, 3, 0, 3, 1], [1, 2, 3, 4, 5]);
    expect([...a.indptr]).toEqual([0, 1, 1, 3]);
    expect([...a.indices]).toEqual([3, 0, 1]);
    expect([...a.data]).toEqual([6, 3, 6]);
  });

  test('complex triplets are interleaved', () => {
    const a = csrFromTriplets(2, 2, [1, 0, 1], [1, 1, 1], [1, 2, 3, 4, 5, 6], { complex: true });
    expect(entriesOf(a)).toEqual([
      [0, 1, 3, 4],
      [1, 1, 6, 8],
    ]);
  });

  test('dense rows lose their zeros, and one complex entry makes them complex', () => {
    expect(
      entriesOf(
        csrFromDense([
          [0, 2],
          [3, 0],
        ]),
      ),
    ).toEqual([
      [0, 1, 2, 0],
      [1, 0, 3, 0],
    ]);
    expect(
      entriesOf(
        csrFromDense([
          [[0, 1], 0],
          [5, { re: 2, im: 3 }],
        ]),
      ),
    ).toEqual([
      [0, 0, 0, 1],
      [1, 0, 5, 0],
      [1, 1, 2, 3],
    ]);
  });

  test('Matrix Market files come as text, bytes or parsed, in both formats', () => {
    const hermitian = '%%MatrixMarket matrix coordinate complex hermitian\n2 2 2\n1 1 4 0\n2 1 1 2\n';
    for (const source of [hermitian, new TextEncoder().encode(hermitian), readMatrixMarket(hermitian)]) {
      expect(entriesOf(csrFromMatrixMarket(source))).toEqual([
        [0, 0, 4, 0],
        [0, 1, 1, -2],
        [1, 0, 1, 2],
      ]);
    }
    const array = (field, body) => csrFromMatrixMarket(`%%MatrixMarket matrix array ${field} general\n2 2\n${body}`);
    expect(entriesOf(array('real', '1\n2\n0\n4\n'))).toEqual([
      [0, 0, 1, 0],
      [1, 0, 2, 0],
      [1, 1, 4, 0],
    ]);
    expect(entriesOf(array('complex', '0 0\n0 2\n3 0\n0 0\n'))).toEqual([
      [0, 1, 3, 0],
      [1, 0, 0, 2],
    ]);
  });

  test.each([
    [() => csrFromTriplets(2, 2, [0, 2], [0, 0], [1, 1]), /rows\[1\] is 2/],
    [() => csrFromTriplets(2, 2, [0], [0.5], [1]), /cols\[0\] is 0.5/],
    [() => csrFromTriplets(2, 2, [1], [0], [NaN]), /NaN in row 1, column 0/],
    [() => csrFromTriplets(2, 2, [1, 1], [0, 0], [1e308, 1e308]), /Infinity in row 1, column 0/],
    [() => csrFromTriplets(2, 2, [1], [0], ['1']), /values\[0\] is not a number/],
    [() => csrFromTriplets(2, 2, [1], [0, 1], [1]), /cols has 2/],
    [() => csrFromTriplets(2, 2, [1], [0], [1], { complex: true }), /values needs 2/],
    [() => csrFromTriplets(-1, 2, [], [], []), /nrows must be between/],
    [() => csrFromDense([[1, 2], [3]]), /row 1 has 1 entries/],
    [() => csrFromDense([[1, null]]), /row 0, column 1/],
    [() => csrFromDense([[1, Infinity]]), /Infinity in row 0, column 1/],
  ])('bad input %# is refused', (build, message) => expect(build).toThrow(message));
});

describe("a caller's CsrMatrix", () => {
  const matrix = (changes = {}) => ({
    nrows: 2,
    ncols: 2,
    indptr: Int32Array.of(0, 3, 5),
    indices: Int32Array.of(1, 0, 1, 1, 0),
    data: Float64Array.of(1, 2, 3, 5, 0),
    ...changes,
  });

  test('may be unsorted, repeat entries and store zeros, and is left unchanged', () => {
    const a = matrix();
    const M = new HIF(a);
    expect(distance(M.apply([10, 10], { nirs: 2 }), Float64Array.of(1, 2))).toBeLessThan(1e-15);
    expect(M.nnz).toBe(3);
    expect(a).toEqual(matrix());
  });

  test.each([
    [{ ncols: 3 }, /A must be square, got 2×3/],
    [{ indices: Int32Array.of(1, 0, 1, 2, 0) }, /A.indices\[3\] in row 1 is 2/],
    [{ indices: Int32Array.of(1, -1, 1, 1, 0) }, /A.indices\[1\] in row 0 is -1/],
    [{ data: Float64Array.of(1, 2, 3, NaN, 0) }, /NaN in row 1, column 1/],
    [{ data: new Float64Array(4) }, /A.data needs 5 elements, got 4/],
    [{ data: new Float64Array(10) }, /set complex: true/],
    [{ indptr: Int32Array.of(0, 3) }, /indptr needs 3/],
    [{ indptr: Int32Array.of(1, 3, 5) }, /indptr\[0\] must be 0/],
    [{ indptr: Int32Array.of(0, 3, 2) }, /indptr\[2\] is 2, after 3/],
    [{ indptr: Int32Array.of(0, 3, 6) }, /indices needs 6/],
  ])('is checked: %#', (changes, message) => expect(() => new HIF(matrix(changes))).toThrow(message));

  test('dense rows are not taken for one', () => expect(() => new HIF([[1]])).toThrow(/must be a CsrMatrix/));
});
