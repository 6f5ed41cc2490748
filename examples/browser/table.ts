import { type EigenvalueRow, eigenvalueTable } from '../../report/eigenvalue-table';

/** What each column of `eigenvalueTable` sorts by. The first is negated, so that LAPACK's order comes first. */
const KEYS: readonly ((row: EigenvalueRow, position: number) => number)[] = [
  (_, position) => -position,
  (row) => row.re,
  (row) => row.im,
  (row) => row.condition!,
  (row) => row.errorBound!,
];

/** Fills the table. A click on a heading sorts by its column, largest first, and another reverses that. */
export function showTable(table: HTMLTableElement, rows: readonly EigenvalueRow[]): void {
  const [headings, ...cells] = eigenvalueTable(rows);
  const head = table.createTHead().insertRow();
  const body = table.createTBody();
  const lines = cells.map((texts) => {
    const line = body.insertRow();
    for (const text of texts) line.insertCell().textContent = text;
    return line;
  });
  let sorted = { column: 0, sign: 1 };
  const sortBy = (column: number, sign: number): void => {
    sorted = { column, sign };
    const keys = rows.map(KEYS[column]);
    body.append(...[...keys.keys()].sort((i, j) => sign * (keys[j] - keys[i]) || i - j).map((i) => lines[i]));
    const direction = sign > 0 === column > 0 ? 'descending' : 'ascending';
    Array.from(head.cells).forEach((cell, k) => cell.setAttribute('aria-sort', k === column ? direction : 'none'));
  };
  headings.forEach((heading, column) => {
    const button = head.appendChild(document.createElement('th')).appendChild(document.createElement('button'));
    button.textContent = heading;
    button.addEventListener('click', () => sortBy(column, column === sorted.column ? -sorted.sign : 1));
  });
  sortBy(0, 1);
}
