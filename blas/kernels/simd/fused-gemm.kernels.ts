// The matrix product once more. The build compiles a module whose name starts with `fused` with relaxed SIMD.
export * from './gemm';
