import { describeAll, expectArgumentErrors, routine, THRESHOLD, workspaces } from '../../../support/harness';

describeAll('gegs', (p) => {
  const n = 12;
  const [a, b] = [p.random(n, n, 1), p.random(n, n, 2)];
  const least = (4 * n) / p.width;

  function legal(work = p.array(least), lwork = least) {
    const alpha = p.isComplex ? { alpha: p.array(n) } : { alphar: p.array(n), alphai: p.array(n) };
    const pencil = { n, a: p.pack(a, n + 1), lda: n + 1, b: p.pack(b), ldb: n, ...alpha, beta: p.array(n) };
    const vectors = { vsl: p.array(n * n), ldvsl: n, vsr: p.array(n * n), ldvsr: n };
    return {
      jobvsl: 'V',
      jobvsr: 'V',
      ...pencil,
      ...vectors,
      work,
      lwork,
      ...(p.isComplex && { rwork: p.reals(3 * n) }),
    };
  }
  const gegs = (args) => routine(p, 'gegs')(...Object.values(args));

  test('factors a pencil with any legal workspace', () => {
    for (const workspace of workspaces(p, least, (...query) => gegs(legal(...query)))) {
      const args = legal(...workspace);
      expect(gegs(args)).toBe(0);
      const [q, z] = [p.unpack(args.vsl, n, n), p.unpack(args.vsr, n, n)];
      const [s, t] = [p.unpack(args.a, n, n, n + 1).upper(p.isComplex ? 0 : 1), p.unpack(args.b, n, n).upper()];
      const residual = (form, x) => p.ratio(q.times(form).times(z.adjoint()).minus(x), x);
      expect(Math.max(residual(s, a), residual(t, b), p.orthogonality(q), p.orthogonality(z))).toBeLessThan(THRESHOLD);
    }
  });

  test('argument errors', () => {
    const sizes = [{ n: -1 }, { lda: n - 1 }, { ldb: n - 1 }, { ldvsl: n - 1 }, { ldvsr: n - 1 }, { lwork: least - 1 }];
    expectArgumentErrors(p, 'gegs', legal(), [{ jobvsl: 'X' }, { jobvsr: 'X' }, ...sizes]);
    expect([gegs({ ...legal(), a: p.array(n * n + n) }), gegs({ ...legal(), b: p.array(n * n) })]).toEqual([-4, -6]);
  });
});
