// The build reads a family's doc comment rightly, or refuses it with file and line.
import { describeRoutine } from '../../scripts/build/descriptions';
import { entryFile } from '../../scripts/build/entries';
import { routinesIn } from '../../scripts/build/routines';
import { toSingle } from '../../scripts/build/single';
import { parse } from '../../scripts/build/syntax';

const FILE = 'lapack/linear/trial.ts';

const family = ({ a = '[inout triangle(uplo, n)] A.', work = '(dsytrf zhetrf) [work n] Room.', list = '' } = {}) => `/**
 * Factors a {(zhe*) Hermitian|symmetric} matrix.
 *
 * @param uplo - The triangle.
 * @param n - Its order.
 * @param a - ${a}
 * @param lda - Its leading dimension.
 * @param work - ${work}
 * @variant hermitian - {(zhe*) true|false}
 * @returns INFO.
 * @routines dsytrf zhetrf dsytf2
 * @category Indefinite systems
 */
export function sytrf(call: Call, hermitian: boolean, uplo: string, n: ByField<number, number>, a: FieldArray,
  lda: number /* a comment, with (brackets) */, work: ArrayArgument${list}): number {}`;

const read = (changes) => routinesIn(parse(FILE, family(changes)));
const names = ({ parameters }) => parameters.map(({ name }) => name).join(' ');

test.each(['(dsytrf zhetrf)', '(dsytrf, zhetrf)', '(*trf)'])('the scope %s gives dsytf2 no other argument', (scope) => {
  expect(read({ work: `${scope} [work n] Room.` }).map(names)).toEqual([
    'uplo n a lda work',
    'uplo n a lda work',
    'uplo n a lda',
  ]);
});

test('an entry passes its variant, and null for what it lacks', () => {
  const text = entryFile(read());
  expect(text).toContain("sytrf(new Call('zhetrf', COMPLEX, info), true, uplo, n, a, lda, work)");
  expect(text).toContain("sytrf(new Call('dsytf2', REAL, info), false, uplo, n, a, lda, null)");
  expect(text).toContain('Factors a Hermitian matrix');
  expect(text).not.toMatch(/@variant|\[inout/);
});

test('an extent becomes a function of the scalar inputs', () => {
  const [routine] = read({ a: "[out matrix(n, min(n, 2)) if uplo != 'L'] A." });
  expect(describeRoutine(routine)).toContain(
    "leading: 'lda', shape: ({ n }, { uplo }) => (uplo !== 'L') ? (matrix(n, min(n, 2))) : null",
  );
});

test.each([
  [{ work: '(dsytrf, zhetfr) [work n] Room.' }, ':8: "zhetfr" in the scope'],
  [{ work: '[work n] {a|b|c|d} Room.' }, ':8: {a|b|c|d} needs scopes'],
  [{ work: '[work n] {(zhe*) a|(dsytf2) b} Room.' }, ':8: {(zhe*) a|(dsytf2) b} has no choice for dsytrf'],
  [{ work: 'Room.' }, ':8: the array work needs a direction'],
  [{ work: '[work m] Room.' }, ':8: m is no scalar input'],
  [{ work: '[work n +] Room.' }, ':8: "n +" is no expression'],
  [{ work: '[work n = 1] Room.' }, ':8: an extent cannot hold "="'],
  [{ work: '[work matrix(n, n)] Room.' }, ':8: no leading dimension follows'],
  [{ a: '[in n > 0 ? matrix(n, n) : n] A.' }, ':6: some of these shapes'],
  [{ list: ', extra: number' }, ':14: extra has no @param'],
  [{ list: ', extra = 1' }, ':15: a parameter of a routine is a name with a type'],
  [{ list: ', ;' }, ':15: '],
])('%j is refused with file and line', (changes, message) => {
  expect(() => read(changes).map(describeRoutine)).toThrow(FILE + message);
});

test('the single-precision copy renames whole names, and redirects every kind of import', () => {
  const double = `import { heap } from "../../lib/heap";
export * from '../../generated/kernels/band.f64';
import type { Call } from '../../lib/precision/call';
// As dgetrf does, from './nowhere'.
const $dgetrf: import('../../lib/scalar').Complex = new Float64Array(heap.f64, \`dgetrf: \${dgetrf2}\`);`;
  const renamed = new Map([
    ['Float64Array', 'Float32Array'],
    ['f64', 'f32'],
    ['dgetrf', 'sgetrf'],
  ]);
  expect(toSingle(parse(FILE, double), renamed)).toBe(`import { heap } from '../../../../lib/heap';
export * from '../../../kernels/band.f32';
import type { Call } from '../../lib/precision/call';
// As sgetrf does, from './nowhere'.
const $dgetrf: import('../../../../lib/scalar').Complex = new Float32Array(heap.f32, \`sgetrf: \${dgetrf2}\`);`);
});
