/** The layers of docs/architecture.md. In each list, upper comes first and may import only what follows it. */
const LAYERS = {
  '': 'cli c check index.ts report linalg solvers io dense hif sparse lapack blas lib',
  'c/': 'wasm lapacke cblas',
  'hif/': 'index.ts hif.ts factor apply dense preprocess bridge',
  'linalg/': 'eigen singular systems',
  'lapack/': 'mixed generalized nonsymmetric least-squares svd symmetric bidiagonal linear orthogonal auxiliary',
  'lapack/generalized/': 'drivers condition schur reorder sylvester eigenvectors reduction balance blocks',
  'lapack/nonsymmetric/': 'drivers condition schur reorder sylvester eigenvectors hessenberg balance blocks kernels',
  'lapack/svd/': 'drivers subset divide bidiagonal reduction',
};

const anyOf = (parent, names) => `^${parent}(${names.join('|')})(/|$)`;

const downwardOnly = Object.entries(LAYERS).flatMap(([parent, list]) => {
  const names = list.split(' ');
  return names.slice(1).map((name, k) => ({
    name: 'no-upward-import',
    from: { path: anyOf(parent, [name]) },
    to: { path: anyOf(parent, names.slice(0, k + 1)) },
  }));
});

const rules = [
  ...downwardOnly,
  { name: 'no-circle', from: {}, to: { circular: true } },
  { name: 'no-circle-of-folders', scope: 'folder', from: { pathNot: '^generated' }, to: { circular: true } },
  {
    name: 'no-routine-list-below-hif',
    from: { path: '^(lapack|blas|lib)/', pathNot: '^lapack/mixed/' },
    to: { path: '^generated/(routines|entries|single)' },
  },
];

module.exports = {
  forbidden: rules.map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, doNotFollow: { path: '^(generated|node_modules)/' } },
};
