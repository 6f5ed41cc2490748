#!/bin/sh
# Compiles the example to generated/oscillator.wasm, with LAPACK left undefined.
# Needs: apt-get install clang lld wasi-libc libclang-rt-dev-wasm32
set -e
cd "$(dirname "$0")"
clang --target=wasm32-wasi -O2 oscillator.c -o ../../generated/oscillator.wasm \
  -Wl,--allow-undefined,--export-table,--export=malloc,--export=free
