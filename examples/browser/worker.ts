/** Reads the matrix and computes, off the page's thread. */
import { eig, gunzip, readMatrix } from '../../index';
import { eigenvalueRows, eigenvalueTable, scientific } from '../../report/eigenvalue-table';
import { spectrumPlot } from '../../report/spectrum-plot';

/** A larger matrix would keep a browser tab busy for minutes. */
const MAX_ORDER = 2000;

export type Answer = { summary: string; svg: string; table: string[][] } | { error: string };

function allowsWebAssembly(): boolean {
  try {
    return Boolean(new WebAssembly.Module(new TextEncoder().encode('\0asm\x01\0\0\0')));
  } catch {
    return false;
  }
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
    summary: `Order ${matrix.nrows} in ${time}. Largest residual ${scientific(result.residual, 2)}.`,
    svg: spectrumPlot(`Eigenvalues of ${isPasted ? 'the pasted matrix' : input.name}`, rows),
    table: eigenvalueTable(rows),
  };
}

self.onmessage = async ({ data }: MessageEvent<string | File>) => {
  self.postMessage(await answer(data).catch((error: Error): Answer => ({ error: error.message })));
};
