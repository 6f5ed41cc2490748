// Runs a WASI program with lapack-ts as its LAPACK: node run.mjs [FILE.wasm]
import { readFileSync } from 'node:fs';
import { argv } from 'node:process';
import { URL } from 'node:url';
import { WASI } from 'node:wasi';
import { wasmImports } from 'lapack-ts/wasm';

const { Instance, Module } = globalThis.WebAssembly;
const module = new Module(readFileSync(argv[2] ?? new URL('../../generated/oscillator.wasm', import.meta.url)));
const wasi = new WASI({ version: 'preview1' });
const instance = new Instance(module, { env: wasmImports(module, () => instance.exports), ...wasi.getImportObject() });
wasi.start(instance);
