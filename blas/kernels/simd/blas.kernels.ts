export * from './gemm';
export * from './level1';
export * from './level2';
