import type { Answer } from './worker';

const element = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const matrix = element<HTMLTextAreaElement>('matrix');
const picker = element<HTMLInputElement>('file');
const status = element('status');
const plot = element('plot');
const table = element<HTMLTableElement>('table');

let worker: Worker | undefined;

function clear(message: string, state: 'busy' | 'done' | 'error'): void {
  status.textContent = message;
  status.className = state;
  plot.replaceChildren();
  table.replaceChildren();
}

function show(answer: Answer): void {
  if ('error' in answer) return clear(answer.error, 'error');
  clear(answer.summary, 'done');
  plot.append(new DOMParser().parseFromString(answer.svg, 'image/svg+xml').documentElement);
  answer.table.forEach((cells, i) => {
    const row = table.insertRow();
    for (const cell of cells) row.appendChild(document.createElement(i === 0 ? 'th' : 'td')).textContent = cell;
  });
}

function compute(input: string | File): void {
  // A computation cannot be interrupted, but its worker can be.
  worker?.terminate();
  clear('Computing…', 'busy');
  if (typeof input !== 'string') matrix.value = '';
  matrix.placeholder = typeof input === 'string' ? '' : input.name;
  worker = new Worker('worker.js', { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Answer>) => show(data);
  worker.onerror = (event) => show({ error: event.message || 'The worker could not be started.' });
  worker.postMessage(input);
}

element('form').addEventListener('submit', (event) => {
  event.preventDefault();
  compute(matrix.value);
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
