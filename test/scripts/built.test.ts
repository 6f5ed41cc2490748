import * as built from '../../dist/index.cjs';
import * as source from '../../index';
import { PRECISIONS } from '../support/precisions';

test('the built package has the functions of the source, with their parameters', () => {
  const arities = (library) => Object.fromEntries(Object.keys(library).map((name) => [name, library[name].length]));
  expect(arities(built)).toEqual(arities(source));
});

test('an error that a part throws is of the class that the root exports', () => {
  expect(() => built.inv([[0]])).toThrow(built.LapackError);
  expect(() => built.readMatrix('1 2\n3')).toThrow(built.MatrixFormatError);
});

test.each(PRECISIONS)('built %s routines give the same bits, and obey the one handler', (p) => {
  const n = 60;
  const matrix = { data: p.pack(p.random(n, n, 1)), shape: [n, n], complex: p.isComplex };
  expect(built.eig(matrix).vector(0)).toEqual(source.eig(matrix).vector(0));

  const handler = jest.fn();
  built.setXerbla(handler);
  built[p.name('getrf')](0, -1, null, 1, null);
  built.setXerbla(null);
  expect(handler.mock.calls).toEqual([[expect.stringMatching(new RegExp(p.name('getrf'), 'i')), 2]]);
});
