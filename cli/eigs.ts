import { csrFromMatrixMarket, eigs, type EigsOptions, type EigsProgress, type EigsResult } from '../index';
import { counted } from '../io/errors';
import { eigenvalueRows, eigenvalueTable, scientific } from '../report/eigenvalue-table';
import { Arguments, UsageError } from './arguments';
import { FACTOR_OPTIONS, factorOptions } from './factor-options';
import { INPUT_OPTIONS } from './input';
import { checkOutputs } from './output';
import { readProblem, writeSpectrum } from './problem';
import { aligned, heading, print, showProgress, timedStep } from './terminal';

const DEFAULT_COUNT = 6;

const SOUGHT = {
  LM: 'of largest modulus',
  LR: 'with the largest real part',
  SR: 'with the smallest real part',
};

function optionsOf(args: Arguments): EigsOptions {
  if (args.has('sigma') && args.has('which')) throw new UsageError('--sigma and --which exclude each other');
  if (args.text('which') === 'SM') throw new UsageError('for the eigenvalues of smallest modulus use --sigma 0');
  return {
    which: args.choice('which', ['LM', 'LR', 'SR']),
    sigma: args.complex('sigma'),
    tol: args.positive('tol'),
    maxit: args.integer('maxit', 1),
    seed: args.integer('seed', 0),
    ...factorOptions(args),
  };
}

function table(result: EigsResult): string[] {
  const [headings, ...lines] = eigenvalueTable(eigenvalueRows(result));
  const status = (j: number): string[] => [
    scientific(result.residuals[j], 2),
    result.converged[j] ? '' : 'not converged',
  ];
  return aligned([[...headings, 'residual', ''], ...lines.map((line, j) => [...line, ...status(j)])]);
}

function complaint({ flag, converged, residuals, iterations }: EigsResult): string {
  if (flag === 4)
    return 'the eigenvalues are too sensitive to trust: a second search found others with residuals as small';
  const met = `${converged.filter(Boolean).length} of ${converged.length} eigenvalues meet the tolerance`;
  const cause = flag === 1 ? 'the search is unfinished (see --maxit)' : 'the residuals stopped falling (see --tol)';
  const largest = `the largest residual is ${scientific(Math.max(...residuals), 2)}`;
  return `no convergence: ${cause}; after ${counted(iterations, 'iteration')} ${met}, and ${largest}`;
}

export async function eigsCommand(argv: string[]): Promise<void> {
  const args = new Arguments('eigs', argv, {
    ...INPUT_OPTIONS,
    ...FACTOR_OPTIONS,
    k: 'string',
    sigma: 'string',
    which: 'string',
    tol: 'string',
    maxit: 'string',
    seed: 'string',
    json: 'boolean',
    vectors: 'string',
    plot: 'string',
  });
  const [count, options] = [args.integer('k', 1), optionsOf(args)];
  checkOutputs(args, ['vectors', 'plot']);
  const [A, B] = (await readProblem(args)).map((matrix) => csrFromMatrixMarket(matrix!));
  const n = A.nrows;
  const k = count ?? Math.min(DEFAULT_COUNT, n);
  const complex = Boolean(A.complex || B?.complex);

  const onProgress = ({ iteration, converged, residual }: EigsProgress): void => {
    const text = `Iteration ${iteration}: ${converged} of ${k} converged, residual ${scientific(residual, 2)}`;
    showProgress(text, { throttled: iteration > 1 });
  };
  const sought = `${counted(k, 'eigenvalue')} ${args.has('sigma') ? `nearest to ${args.text('sigma')}` : SOUGHT[options.which ?? 'LM']}`;
  const [result, seconds] = timedStep(`Seeking ${sought}`, () => eigs(A, k, { ...options, B, onProgress }));
  const { flag, iterations, residuals, converged, symmetric } = result;

  // A failed run replaces nothing.
  if (flag === 0) writeSpectrum(args, eigenvalueRows(result), () => result.vectors);
  if (args.has('json')) {
    const values = result.values.map((value, j) => ({ ...value, residual: residuals[j], converged: converged[j] }));
    const residual = Math.max(...residuals);
    print([JSON.stringify({ n, k, values, residual, flag, iterations, symmetric, complex, seconds })]);
  } else {
    const formula = B ? '‖Ax − λBx‖ / ((‖A‖₁ + |λ| ‖B‖₁) ‖x‖)' : '‖Ax − λx‖ / (‖A‖₁ ‖x‖)';
    const notes = [
      `A residual is ${formula}, where a small row counts by its own norm.`,
      `Time: ${seconds.toFixed(3)} s, ${counted(iterations, 'iteration')}`,
    ];
    print([`${heading(args.files, A, complex)}; ${sought}`, '', ...table(result), '', ...notes]);
  }
  if (flag !== 0) throw new Error(complaint(result));
}
