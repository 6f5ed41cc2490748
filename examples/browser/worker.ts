/** Reads the matrix and computes, off the page's thread. */
import { eig, gunzip, readMatrix } from '../../index';
import { type EigenvalueRow, eigenvalueRows, scientific } from '../../report/eigenvalue-table';

/** A larger matrix would keep a browser tab busy for minutes. */
const MAX_ORDER = 2000;

export type Answer = { summary: string; title: string; rows: EigenvalueRow[] } | { error: string };

function allowsWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Module(new TextEncoder().encode('\0asm\x01\0\0\0')));
  } catch {
    return false;
  }
}

/** The largest real part decides stability, so its error bound goes with it. */
function rightmost(rows: readonly EigenvalueRow[]): string {
  if (rows.length === 0) return '';
  const { re, errorBound } = rows.reduce((best, row) => (row.re > best.re ? row : best));
  return `Largest real part ${scientific(re, 7)},\nwith error bound ${scientific(errorBound!, 2)}.`;
}

async function answer(input: string | File): Promise<Answer> {
  const isPasted = typeof input === 'string';
  const source = isPasted ? input : await gunzip(new Uint8Array(await input.arrayBuffer()));
  const matrix = readMatrix(source, { maxOrder: MAX_ORDER });
  const start = performance.now();
  const result = eig(matrix, { condition: true, residual: true });
  const time = `${Math.ceil(performance.now() - start)} ms, ${allowsWebAssembly() ? 'with' : 'without'} WebAssembly`;
  const rows = eigenvalueRows(result);
  return {
    summary: `Order ${matrix.nrows} in ${time}.\nLargest residual ${scientific(result.residual, 2)}.\n${rightmost(rows)}`,
    title: `Eigenvalues of ${isPasted ? 'the pasted matrix' : input.name}`,
    rows,
  };
}

self.onmessage = async ({ data }: MessageEvent<string | File>) => {
  self.postMessage(await answer(data).catch((error: Error): Answer => ({ error: error.message })));
};
