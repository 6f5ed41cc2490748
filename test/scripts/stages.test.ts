import { execFileSync } from 'node:child_process';
import { openRunner } from '../../hif/bridge/compiled-runner';
import { ROOT } from '../../scripts/build/files';
import { toAssemblyScript } from '../../scripts/build/stage-source';
import { parse } from '../../scripts/build/syntax';

const FILE = 'hif/example.ts';
const IMPORT = "import type { double, int } from '../sparse/storage';";

/** The compiled module or the error of each source. The compiler is an ES module, which Jest cannot load. */
function compileAll(sources) {
  const program = `
    const { compileStages } = require('./scripts/build/stages');
    (async () => {
      const results = [];
      for (const text of ${JSON.stringify(sources.map((source) => `${IMPORT}\n${source}`))})
        results.push(await compileStages(new Map([['${FILE}', text]])).catch((error) => error.message));
      console.log(JSON.stringify(results));
    })();`;
  return JSON.parse(execFileSync(process.execPath, ['-r', 'tsx/cjs', '-e', program], { cwd: ROOT, encoding: 'utf8' }));
}

const PLAN = `
  export interface Dropping { readonly keep: boolean; tolerance: double }
  export interface Plan {
    pivoting: boolean;
    /** The bound that {@link Crout} keeps, as in: number, Float64Array, Math.exp }. */
    kappaD: double;
    // sign: double;
    symmetric: boolean;
    dropping: Dropping;
    sign: int;
    order: Int32Array;
  }
  export function revised({ pivoting, kappaD: bound, symmetric, dropping, sign, order }: Plan, parts: int): Plan {
    const { keep } = dropping;
    const changed: Dropping = { keep: !keep, tolerance: order[1] / parts };
    return { pivoting: symmetric, kappaD: 2 * bound, symmetric: pivoting, dropping: changed, sign: (sign / parts) | 0, order };
  }`;

describe('compiled', () => {
  const FAULTS = [
    ['export function f(a: int, b: int): int {\n  return a / b;\n}', /explicit cast[^]*hif\/example.ts\(3,/],
    ['export function f(a: int): int {\n  a /= 2;\n  return a;\n}', /hif\/example.ts\(3,/],
    ['\nexport function f(marks: Uint8Array): void {}', /hif\/example.ts:3: .*u8\[\]/],
    ['\nexport function f(x: Float64Array | null): void {}', /hif\/example.ts:3: .*null/],
    ['\n/** @inlined */\nexport function f(): void {}', /hif\/example.ts:3: @inlined/],
  ];
  let module, errors;
  beforeAll(() => void ([module, ...errors] = compileAll([PLAN, ...FAULTS.map(([source]) => source)])));

  test('a record passes with all its fields whatever its comments say, and integers divide as in JavaScript', () => {
    const revised = () => 'not compiled';
    const runner = openRunner({ ...module, functions: { revised } }, 1000, true);
    const order = Int32Array.of(5, 7);
    const plan = {
      pivoting: true,
      kappaD: 0.3,
      symmetric: false,
      dropping: { keep: false, tolerance: 1 },
      sign: -9,
      order,
    };
    expect(runner.detach(runner.run(revised, plan, 2))).toEqual({
      ...{ pivoting: false, kappaD: 0.6, symmetric: true, sign: -4, order },
      dropping: { keep: true, tolerance: 3.5 },
    });
  });

  test.each(FAULTS.map((fault, k) => [...fault, k]))('the compiler names the line of %s', (_, pattern, k) => {
    expect(errors[k]).toMatch(pattern);
  });
});

test.each([
  ['function f(x: number): void {}', 'no bare number'],
  ['interface A { sign: number }', 'no bare number'],
  ['interface A { sign?: int }', 'plain fields'],
  ['interface A { f(): void }', 'plain fields'],
  ['function f(x: int | undefined): void {}', 'only a boolean'],
  ['const x = new Float32Array(1);', 'no Float32Array'],
  ['const x = [1, 2];', 'no lists'],
  ['const x = Math.exp(1);', 'no Math.exp'],
  ['const x = Number(y);', 'only a comparison'],
  ['function max(): void {}', 'belongs to Math'],
  ['const { a = 1 } = b;', 'plain names'],
  ['const { a: { b } } = c;', 'plain names'],
  ['const [a] = b;', 'only records'],
  ['class A { x = f(); }', 'needs a type'],
])('a stage may not say %s', (source, reason) => {
  expect(() => toAssemblyScript(parse(FILE, `${IMPORT}\n${source}`))).toThrow(new RegExp(`^${FILE}:2: .*${reason}`));
});
