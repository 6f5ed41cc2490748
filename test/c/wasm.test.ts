// Calls the imports as a compiled module would. test/c/program.check.ts runs a real one.
import { cblasSignature, ENUMERATIONS, isInCblas } from '../../c/cblas/signature';
import { extractedOf, isInLapacke, lapackeSignature } from '../../c/lapacke/signature';
import { arrayTypeOf } from '../../lib/description/arrays';
import * as cblas from '../../dist/cblas.cjs';
import * as lapack from '../../dist/index.cjs';
import * as lapacke from '../../dist/lapacke.cjs';
import { wasmImports } from '../../dist/wasm.cjs';
import { byRows } from './by-rows';
import { ALL, copyOf, legalCalls } from './calls';

const list = (items) => [items.length, ...items.flat()];
const section = (id, items) => [id, ...list(list(items))];
const text = (name) => list([...Buffer.from(name)]);

/** A module that imports functions of two pointers from `env`, and exports the first. */
function importing(...names) {
  const types = section(1, [[0x60, 2, 0x7f, 0x7f, 1, 0x7f]]);
  const imports = section(
    2,
    names.map((name) => [...text('env'), ...text(name), 0, 0]),
  );
  return new WebAssembly.Module(
    Uint8Array.from([0, 97, 115, 109, 1, 0, 0, 0, ...types, ...imports, ...section(7, [[...text('f'), 0, 0]])]),
  );
}

class Program {
  top = 8;

  constructor(options = {}) {
    this.memory = new WebAssembly.Memory({ initial: 2, maximum: 64, ...options });
    this.table = new WebAssembly.Table({ initial: 2, element: 'anyfunc' });
    this.exports = {
      memory: this.memory,
      table: this.table,
      malloc: (bytes) => this.place(new Uint8Array(bytes)),
      free: jest.fn(),
    };
  }

  place(array) {
    const pointer = this.top;
    this.top += 8 * Math.ceil(array.byteLength / 8) + 8;
    new array.constructor(this.memory.buffer, pointer, array.length).set(array);
    return pointer;
  }

  read(Type, pointer, length) {
    return new Type(this.memory.buffer, pointer, length).slice();
  }

  callback(select) {
    this.table.set(1, new WebAssembly.Instance(importing('select'), { env: { select } }).exports.f);
    return 1;
  }

  served(symbol) {
    return wasmImports(importing(symbol), () => this.exports)[symbol];
  }

  /** Passes JavaScript arguments as that language would, and returns the result with the arrays afterwards. */
  call(symbol, signature, values) {
    const isFortran = symbol.endsWith('_');
    const Real = arrayTypeOf({ type: 'real' }, signature);
    const passed = signature.arguments.map((argument, k) => {
      const value =
        typeof values[k] === 'string' && argument.type === 'character' ? values[k].charCodeAt(0) : values[k];
      if (argument.form !== 'value') return this.place(value);
      if (argument.type === 'callback')
        return this.callback((pointer) => Number(value(this.read(Real, pointer, 1)[0])));
      if (argument.type === 'string') return this.place(Uint8Array.from(Buffer.from(value)));
      return isFortran || argument.type === 'complex'
        ? this.place(arrayTypeOf(argument, signature).from([value].flat()))
        : Number(value);
    });
    const out = this.place(new Float64Array(2));
    let result = this.served(symbol)(...(signature.result === 'complex' ? [out] : []), ...passed, out);
    if (signature.result === 'complex') result = [...this.read(Real, out, 2)];
    if (signature.result === 'info' && isFortran) [result] = this.read(Int32Array, out, 1);
    return outcome(
      result,
      values.map((value, k) =>
        ArrayBuffer.isView(value) ? this.read(value.constructor, passed[k], value.length) : value,
      ),
    );
  }
}

const outcome = (result, values) => [
  [result ?? 0].flat().map(Number),
  ...values.filter(ArrayBuffer.isView).map((array) => array.join()),
];

const sharedProgram = new Program();

function expectSame(symbol, signature, call, values) {
  const copies = copyOf(values);
  sharedProgram.top = 8;
  expect(sharedProgram.call(symbol, signature, values)).toEqual(outcome(call(...copies), copies));
}

test.each(ALL.filter(({ doubleName }) => doubleName !== 'dsecnd'))(
  '$name gives the same through pointers',
  (routine) => {
    const { name } = routine;
    for (const values of legalCalls(routine, 1, (args) => lapack[name](...args))) {
      expectSame(`${name}_`, routine, lapack[name], values);
      const { moved } = byRows(routine, copyOf(values), isInCblas(routine));
      const named = Object.fromEntries(routine.arguments.map((argument, k) => [argument.name, moved[k]]));
      for (const result of extractedOf(routine)) named[result.name] = new (arrayTypeOf(result, routine))(60).fill(2);
      if (isInCblas(routine)) {
        for (const [option, { first, letters }] of Object.entries(ENUMERATIONS))
          named[option] = first + letters.indexOf(named[option]);
        named.result = new (arrayTypeOf({ type: 'real' }, routine))(2);
      } else if (routine.doubleName === 'ztgexc') named.ilst = named.ilst[0];
      else if (!isInLapacke(routine)) continue;
      const signature = isInCblas(routine) ? cblasSignature(routine) : lapackeSignature(routine, '');
      const given = signature.arguments.map((argument) => named[argument.name] ?? lapacke.LAPACK_ROW_MAJOR);
      expectSame(signature.name, signature, cblas[signature.name] ?? lapacke[signature.name], given);
    }
  },
);

test.each([false, true])('memory may grow between calls and inside a callback (shared: %s)', (shared) => {
  const program = new Program({ shared });
  const gees = program.served('LAPACKE_dgees');
  const isNegative = program.callback((re) => {
    program.memory.grow(1);
    return Number(program.read(Float64Array, re, 1)[0] < 0);
  });
  for (let k = 0; k < 2; k++) {
    program.top = 65536 * program.memory.grow(1);
    const [a, sdim, wr, wi] = [[3, 0, 1, -2], [0], [0, 0], [0, 0]].map((entries) =>
      program.place(Float64Array.from(entries)),
    );
    expect(gees(102, 78, 83, isNegative, 2, a, 2, sdim, wr, wi, 0, 1)).toBe(0);
    expect([...program.read(Int32Array, sdim, 1), ...program.read(Float64Array, wr, 2)]).toEqual([1, -2, 3]);
  }
  expect(program.exports.free).toHaveBeenCalledTimes(2);
});

test('a bad pointer is an error that names routine and argument, unless it is not referenced', () => {
  const program = new Program();
  const [dot, end] = [program.served('cblas_ddot'), program.memory.buffer.byteLength];
  expect(dot(2, 8, 1, end - 16, 1)).toBe(0);
  expect(dot(0, 0, 1, -1, 1)).toBe(0);
  expect(() => dot(3, 8, 1, end - 16, 1)).toThrow(
    `cblas_ddot: y at address ${end - 16} reaches outside the module's memory`,
  );
  expect(() => dot(1, -8, 1, 8, 1)).toThrow('cblas_ddot: x at address 4294967288 reaches outside');
  expect(() => dot(1, 0, 1, 8, 1)).toThrow('cblas_ddot: x is a null pointer');
  expect(() => dot(1, 12, 1, 8, 1)).toThrow('cblas_ddot: x at address 12 is not aligned to 8 bytes');
  expect(() => program.served('ddot_')(end, 8, 8, 8, 8)).toThrow(`ddot: n at address ${end} reaches outside`);
  expect(() => program.served('dgetrf_')(8, 8, 8, 8, 8, 0)).toThrow('dgetrf: info is a null pointer');
  expect(() => program.served('LAPACKE_dgetrf')(101, 2, 2, end - 8, 2, 8)).toThrow('LAPACKE_dgetrf: a at address');
});

test("a symbol that we lack is an error that names it, and a program's own imports are left alone", () => {
  const served = (...names) => Object.keys(wasmImports(importing(...names), () => ({})));
  expect(served('dgeev_', 'setup_', 'dgeev', 'constructor', 'dsytrd_2stage__', 'LAPACKE_set_nancheck')).toEqual([
    'dgeev_',
    'dsytrd_2stage__',
    'LAPACKE_set_nancheck',
  ]);
  expect(() => served('dgesvxx_', 'cblas_dgeev', 'LAPACKE_dlatrs')).toThrow(
    'does not have dgesvxx_, cblas_dgeev, LAPACKE_dlatrs',
  );
  expect(() => wasmImports(importing('dlamch_'), () => ({})).dlamch_(8)).toThrow('must export its memory');
  expect(() => wasmImports(new Uint8Array(8), () => ({}))).toThrow('module must be a WebAssembly.Module');
});
