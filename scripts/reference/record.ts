// Records reference LAPACK's results for the cases in test/fixtures/cases. Usage: npm run fixtures [NAME...]
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { caseFiles, casesOf, FIXTURES, PRECISIONS, record } from './fixtures';
import { nativeLibrary } from './native';

const reference = nativeLibrary('reference');

function recordFile(file: string): void {
  if (!caseFiles().includes(file)) throw new Error(`no case file ${file}; there are: ${caseFiles().join(', ')}`);
  const lines: string[] = [];
  for (const [name, run] of casesOf(createRequire(__filename)(join(FIXTURES, 'cases', file)))) {
    for (const precision of PRECISIONS) {
      const outputs = run(reference, precision);
      if (!outputs) continue;
      const recorded = Object.entries(outputs).map(([key, output]) => [key, record(output, precision)]);
      lines.push(`${JSON.stringify(`${precision} ${name}`)}:${JSON.stringify(Object.fromEntries(recorded))}`);
    }
  }
  const json = `{\n${lines.join(',\n')}\n}\n`;
  writeFileSync(join(FIXTURES, `${file}.json`), json);
  console.log(`${file}.json: ${lines.length} results, ${Math.ceil(json.length / 1024)} kB`);
}

const names = process.argv.slice(2);
(names.length > 0 ? names : caseFiles()).forEach(recordFile);
