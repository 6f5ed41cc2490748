export const HELP = `Usage: lapack-ts eig A [B] [options]     eigenvalues of A, or of A x = λ B x
       lapack-ts eigs A [B] [options]    a few of them, for a large sparse matrix
       lapack-ts svd A [options]         singular values, rank and condition
       lapack-ts solve A [b] [options]   solve a sparse A x = b by GMRES with HIF

A file is Matrix Market, Harwell-Boeing, Rutherford-Boeing, Octave text, .npy,
or a dense table in CSV, TSV or space-separated text, and may be gzipped.
"-", or no file at all, reads standard input. A result is written as .npy if
the name of its file ends so, and otherwise as Matrix Market.

Options of eig:
  --symmetric          A is symmetric or Hermitian, and B positive definite:
                       real values, ascending, and orthogonal vectors
  --vectors FILE       write the right eigenvectors, one to a column
  --plot FILE.svg      draw the spectrum, coloured by condition number
  --sort real|modulus  list the largest first, instead of in LAPACK's order
  --values-only        leave out condition numbers, error bounds and residual
  --max-order N        refuse larger matrices (default 5000, at most 10000)

Options of eigs:
  -k N                 how many eigenvalues (default 6)
  --which LM|LR|SR     of largest modulus (default), or with the largest or the
                       smallest real part
  --sigma Z            instead, those nearest to Z, such as 0 or -1+2.5i
  --tol X              the relative residual to reach (default 1e-12)
  --maxit N            the most iterations (default 1000)
  --seed N             choose other start vectors
  --vectors, --plot    as for eig
  --mixed, --param     as for solve

Options of svd:
  --u FILE, --v FILE   write the left or the right singular vectors
  --max-order N        the limit on the shorter side (default 5000)

Options of solve (without b it uses A·ones):
  --out FILE           write the solution
  --plot FILE.svg      draw the convergence history
  --rtol X             the relative residual to reach (default 1e-6)
  --etol X             the estimated relative error to reach, or else fail
                       (by default it aims at 1e-6, and warns if it falls short)
  --nullity N          for a singular A with at most N null vectors: find the
                       shortest least-squares solution
  --maxit N            the most iterations (default 500)
  --restart N          the iterations between restarts (default 30)
  --mixed              store the factors in single precision
  --param NAME=VALUE   set a parameter of HIF, such as tau=1e-2; may be repeated

Options of all:
  --json               print the result as one JSON object
  --decimal .|,        the decimal mark of a table, if it cannot be detected
  --header-rows N      the lines above its numbers, likewise
  --label-columns N    the columns before its numbers, likewise
  -h, --help           print this help
  -v, --version        print the version

Exit status: 0 on success, 1 on failure, 2 on a mistake in the arguments.`;
