module.exports = {
  roots: ['<rootDir>/test'],
  testMatch: ['**/*.test.ts'],
  // Transpile only: tests carry no annotations, and `npm run typecheck` covers the source.
  transform: {
    '\\.ts$': [
      'ts-jest',
      {
        tsconfig: {
          module: 'CommonJS',
          moduleResolution: 'Node10',
          target: 'ES2022',
          isolatedModules: true,
          esModuleInterop: true,
          useDefineForClassFields: false,
        },
      },
    ],
  },
  moduleNameMapper: { '/generated/routines$': '<rootDir>/generated/routines-on-demand.cjs' },
  transformIgnorePatterns: ['/node_modules/', '/dist/'],
  // Looking up a global inside Jest's sandbox is slow enough to dominate numerical loops.
  sandboxInjectedGlobals: ['Math', 'Number', 'Float64Array', 'Float32Array', 'Int32Array'],
  maxWorkers: '100%',
  testTimeout: 120_000,
};
