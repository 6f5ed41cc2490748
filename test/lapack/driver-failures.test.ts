/** No known finite input makes these steps fail, so each test has one of them report a failure after doing its work. */
import * as lib from '../../index';
import { describeAll, PRECISIONS } from '../support/harness';
import { scaledPencil } from '../support/pencils';
import { drive } from './nonsymmetric/drivers/calls';
import { drivePencil, isStable, randomPencil } from './generalized/drivers/calls';

const n = 9;
const UNCONVERGED = 3;
const REAL_PRECISIONS = PRECISIONS.filter((p) => !p.isComplex);

/** Passes the result of a step, in this precision's copy of its module, through `change`. */
function alter(p, file, name, change) {
  const module = jest.requireActual(`../../${p.isDouble ? '' : 'generated/single/'}lapack/${file}`);
  const step = module[name];
  jest.spyOn(module, name).mockImplementation((...args) => change(step(...args)));
}

const failQr = (p) => alter(p, 'nonsymmetric/schur/schur-form', 'computeSchurForm', () => UNCONVERGED);
const failQz = (p) => alter(p, 'generalized/schur/qz', 'computeGeneralizedSchurForm', () => UNCONVERGED);
const converged = (values) => values.block(UNCONVERGED, 0, n - UNCONVERGED, 1);

afterEach(() => jest.restoreAllMocks());

describeAll('an iteration that does not converge', (p) => {
  // Large enough to be scaled, so that the eigenvalues are right only if a failed call undoes the scaling too.
  const size = p.overflow / 2 ** 10;
  const pencil = scaledPencil(p, randomPencil(p, n, 1), size, size);

  test.each(['geev', 'geevx', 'gees', 'geesx'])('%s names its row and returns the later eigenvalues', (family) => {
    const { values } = drive(lib, p, family, pencil.a);
    failQr(p);
    const result = drive(lib, p, family, pencil.a);
    expect([result.info, converged(result.values)]).toEqual([UNCONVERGED, converged(values)]);
  });

  test.each(['ggev', 'ggev3', 'ggevx', 'gges', 'gges3', 'ggesx'])('%s does likewise', (family) => {
    const spectrum = ({ alphas, betas }) => [alphas, betas].map(converged);
    const expected = spectrum(drivePencil(lib, p, family, pencil));
    failQz(p);
    const result = drivePencil(lib, p, family, pencil);
    expect([result.info, spectrum(result)]).toEqual([UNCONVERGED, expected]);
  });

  test('nothing is selected', () => {
    const select = jest.fn(() => true);
    failQr(p);
    failQz(p);
    const results = [drive(lib, p, 'gees', pencil.a, { select }), drivePencil(lib, p, 'gges', pencil, { select })];
    for (const { info, sdim } of results) expect([info, sdim[0]]).toEqual([UNCONVERGED, 0]);
    expect(select).not.toHaveBeenCalled();
  });
});

describeAll('a refused exchange in a pencil', (p) => {
  test.each(['gges', 'gges3', 'ggesx'])('%s gives INFO n + 3 if the selected eigenvalues lead', (family) => {
    alter(p, 'generalized/reorder/reorder', 'reorderPencil', (result) => ({ ...result, info: 1 }));
    expect(drivePencil(lib, p, family, randomPencil(p, n, 2), { select: isStable }).info).toBe(n + 3);
  });
});

describeAll(
  'a 2 × 2 block with real eigenvalues',
  (p) => {
    test.each(['ggev', 'ggev3', 'ggevx'])('%s gives INFO n + 2, and the eigenvalues', (family) => {
      const pencil = randomPencil(p, n, 3);
      const { alphas, betas } = drivePencil(lib, p, family, pencil);
      alter(p, 'generalized/eigenvectors/vectors', 'pencilEigenvectors', () => 1);
      expect(drivePencil(lib, p, family, pencil)).toMatchObject({ info: n + 2, alphas, betas });
    });
  },
  REAL_PRECISIONS,
);
