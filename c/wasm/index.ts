/** `lapack-ts/wasm`: this package as the LAPACK and BLAS of a program that is compiled to WebAssembly. */
import { CATALOG } from '../../generated/catalog';
import { describe } from '../../lib/arguments';
import { cblas } from '../cblas/call';
import { cblasSignature, isInCblas } from '../cblas/signature';
import { lapacke } from '../lapacke/call';
import { LAPACKE_get_nancheck, LAPACKE_set_nancheck } from '../lapacke/nan-check';
import { formsOf, isInLapacke, lapackeSignature } from '../lapacke/signature';
import { CompiledModule } from './module-memory';
import { type Import, serve } from './serve';

/** A precision and one of LAPACK's kinds of matrix, which sets its names apart from a program's own. */
const LAPACK_SYMBOL =
  /^(cblas_|LAPACKE_|(ila|[sdcz](b[bd]|di|g[begst]|h[befgps]|la|o[pr]|p[bfopst]|s[bfpty]|t[bfgprz]|u[np]))\w{2,}_$)/;

/** The functions of LAPACKE that stand for no routine. */
function helper(module: CompiledModule, symbol: string): Import | undefined {
  const makeComplex =
    (Type: Float64ArrayConstructor | Float32ArrayConstructor): Import =>
    (pointer, re, im) =>
      module.view(Type, pointer >>> 0, 2).set([re, im]);
  const helpers: Record<string, Import> = {
    LAPACKE_get_nancheck,
    LAPACKE_set_nancheck,
    lapack_make_complex_double: makeComplex(Float64Array),
    lapack_make_complex_float: makeComplex(Float32Array),
  };
  return Object.hasOwn(helpers, symbol) ? helpers[symbol] : undefined;
}

function importFor(module: CompiledModule, symbol: string): Import | undefined {
  // f2c gives a name that has an underscore a second one at its end.
  const [, prefix = '', name = ''] = /^(cblas_|LAPACKE_)?(\w+?)(?:_sub|_work|__?)?$/.exec(symbol) ?? [];
  const found = CATALOG.get(name);
  if (!found) return helper(module, symbol);
  const [routine, call] = found;
  if (!prefix) return symbol.endsWith('_') ? serve(module, routine, 'fortran', call) : undefined;
  if (isInCblas(routine) && cblasSignature(routine).name === symbol) {
    return serve(module, cblasSignature(routine), 'cblas', cblas(routine, call));
  }
  const forms = isInLapacke(routine) ? formsOf(name) : [];
  const form = forms.find((candidate) => lapackeSignature(routine, candidate).name === symbol);
  return form === undefined
    ? undefined
    : serve(module, lapackeSignature(routine, form), 'lapacke', lapacke(routine, call, form));
}

/**
 * Makes the LAPACK and BLAS functions that a compiled module imports: Fortran's (`dgeev_`), CBLAS's (`cblas_dgemm`) and
 * LAPACKE's (`LAPACKE_dgesv`). They work on the module's own memory, also after it has grown.
 *
 * ```js
 * const instance = new WebAssembly.Instance(module, { env: wasmImports(module, () => instance.exports) });
 * ```
 *
 * @param module - A `WebAssembly.Module` for wasm32, with 32-bit Fortran integers.
 * @param getExports - Gives the instance's exports, once a function is called: its memory, and for a selection callback
 *   also its function table, `malloc` and `free`.
 * @returns The functions by name. Imports that are not LAPACK's are left out.
 * @throws Error if the module imports a LAPACK symbol that this package lacks
 */
export function wasmImports(
  module: object,
  getExports: () => Readonly<Record<string, unknown>>,
): Record<string, (...args: number[]) => number | void> {
  if (!(module instanceof WebAssembly.Module)) {
    throw new TypeError(`wasmImports: module must be a WebAssembly.Module, but got ${describe(module)}`);
  }
  if (typeof getExports !== 'function') {
    throw new TypeError(`wasmImports: getExports must be a function, but got ${describe(getExports)}`);
  }
  const compiled = new CompiledModule(getExports);
  const symbols = WebAssembly.Module.imports(module).flatMap(({ name, kind }) => (kind === 'function' ? name : []));
  const found = symbols.map((symbol) => [symbol, importFor(compiled, symbol)] as const);
  const lacking = found.flatMap(([symbol, served]) => (!served && LAPACK_SYMBOL.test(symbol) ? symbol : []));
  if (lacking.length > 0) throw new Error(`wasmImports: lapack-ts does not have ${lacking.join(', ')}`);
  return Object.fromEntries(found.flatMap(([symbol, served]) => (served ? [[symbol, served]] : [])));
}
