import { Plot } from './plot';
import { showTable } from './table';
import type { Answer } from './worker';

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const matrix = element<HTMLTextAreaElement>('matrix');
const picker = element<HTMLInputElement>('file');
const status = element('status');
const plot = new Plot(element('plot'), element('zoom'));
const table = element<HTMLTableElement>('table');

let worker: Worker | undefined;
/** The file that stands in for the text area while that is empty. */
let chosen: File | undefined;

function clear(message: string, state: 'busy' | 'done' | 'error'): void {
  status.textContent = message;
  status.className = state;
  plot.clear();
  table.replaceChildren();
}

function show(answer: Answer): void {
  if ('error' in answer) return clear(answer.error, 'error');
  clear(answer.summary, 'done');
  plot.show(answer.title, answer.rows);
  showTable(table, answer.rows);
}

function compute(input: string | File): void {
  // A computation cannot be interrupted, but its worker can be.
  worker?.terminate();
  clear('Computing…', 'busy');
  chosen = typeof input === 'string' ? undefined : input;
  if (chosen) matrix.value = '';
  matrix.placeholder = chosen?.name ?? '';
  worker = new Worker('worker.js', { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Answer>) => show(data);
  worker.onerror = (event) => show({ error: event.message || 'The worker could not be started.' });
  worker.postMessage(input);
}

element('form').addEventListener('submit', (event) => {
  event.preventDefault();
  compute(chosen && matrix.value.trim() === '' ? chosen : matrix.value);
});
picker.addEventListener('change', () => {
  if (picker.files?.[0]) compute(picker.files[0]);
  // Lets the same file be chosen again after it was edited.
  picker.value = '';
});
document.addEventListener('dragover', (event) => event.preventDefault());
document.addEventListener('drop', (event) => {
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  compute(file);
});

compute(matrix.value);
