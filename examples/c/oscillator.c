/*
 * A damped chain of masses, x' = A x + u, studied through all three kinds of LAPACK symbol.
 * The same source links with a native LAPACK, or compiles to WebAssembly and runs on lapack-ts: see docs/c.md.
 */
#include <complex.h>
#include <stdio.h>
#include <stdlib.h>

/* What cblas.h and lapacke.h would declare, so that the example needs neither. */
enum { ROW_MAJOR = 101, NO_TRANS = 111, TRANS = 112 };
double cblas_dnrm2(int n, const double *x, int incx);
void cblas_dgemm(int layout, int transa, int transb, int m, int n, int k, double alpha, const double *a, int lda,
                 const double *b, int ldb, double beta, double *c, int ldc);
int LAPACKE_dgesv(int layout, int n, int nrhs, double *a, int lda, int *ipiv, double *b, int ldb);
int LAPACKE_dlacpy(int layout, char uplo, int m, int n, const double *a, int lda, double *b, int ldb);
int LAPACKE_dgesvd(int layout, char jobu, char jobvt, int m, int n, double *a, int lda, double *s, double *u, int ldu,
                   double *vt, int ldvt, double *superb);

/* Fortran's own symbols. Each character argument has a hidden length at the end. */
void dgees_(const char *jobvs, const char *sort, int (*select)(const double *, const double *), const int *n, double *a,
            const int *lda, int *sdim, double *wr, double *wi, double *vs, const int *ldvs, double *work,
            const int *lwork, int *bwork, int *info, size_t, size_t);
float snrm2_(const int *n, const float *x, const int *incx);
double complex zdotc_(const int *n, const double complex *x, const int *incx, const double complex *y, const int *incy);

enum { MASSES = 60, N = 2 * MASSES };

static double *matrix(void) { return calloc(N * N, sizeof(double)); }

/* By rows. The positions come first, then the velocities. */
static double *chain(void) {
  double *a = matrix();
  for (int i = 0; i < MASSES; i++) {
    double *force = a + (MASSES + i) * N;
    a[i * N + MASSES + i] = 1;
    force[i] = -2;
    force[MASSES + i] = -0.01 * (1 + i % 3);
    if (i > 0) force[i - 1] = 1;
    if (i < MASSES - 1) force[i + 1] = 1;
  }
  return a;
}

static double *copy(const double *a) {
  double *b = matrix();
  LAPACKE_dlacpy(ROW_MAJOR, 'A', N, N, a, N, b, N);
  return b;
}

static void rest_position(const double *a) {
  double x[N] = {[N - 1] = -1};
  int pivots[N];
  int info = LAPACKE_dgesv(ROW_MAJOR, N, 1, copy(a), N, pivots, x, 1);
  printf("rest position under a pull: info %d, last mass at %.6f, norm %.6f\n", info, x[MASSES - 1], cblas_dnrm2(N, x, 1));
}

static void singular_values(const double *a) {
  double s[N], superb[N - 1], *gram = matrix();
  int info = LAPACKE_dgesvd(ROW_MAJOR, 'N', 'N', N, N, copy(a), N, s, NULL, 1, NULL, N, superb);
  cblas_dgemm(ROW_MAJOR, TRANS, NO_TRANS, N, N, N, 1, a, N, a, N, 0, gram, N);
  printf("singular values: info %d, from %.6f to %.6f; (A'A)(1, 1) = %.6f\n", info, s[N - 1], s[0], gram[0]);
}

static int is_slow(const double *re, const double *im) { return *re * *re + *im * *im < 0.25; }

/* Fortran sees the transpose, which has the same eigenvalues. */
static void slow_modes(const double *a) {
  int n = N, one = 1, lwork = -1, count, info, bwork[N];
  double wr[N], wi[N], size, *t = copy(a), *vs = matrix();
  dgees_("V", "S", is_slow, &n, t, &n, &count, wr, wi, vs, &n, &size, &lwork, bwork, &info, 1, 1);
  lwork = (int)size;
  dgees_("V", "S", is_slow, &n, t, &n, &count, wr, wi, vs, &n, malloc(lwork * sizeof size), &lwork, bwork, &info, 1, 1);

  double complex values[N];
  float frequencies[N];
  for (int i = 0; i < count; i++) values[i] = wr[i] + wi[i] * I, frequencies[i] = wi[i];
  double complex squares = zdotc_(&count, values, &one, values, &one);
  printf("slow modes: info %d, %d of %d, sum of squared moduli %.6f, norm of the frequencies %.4f\n", info, count, N,
         creal(squares), snrm2_(&count, frequencies, &one));
}

int main(void) {
  double *a = chain();
  rest_position(a);
  singular_values(a);
  slow_modes(a);
  return 0;
}
