import { spawnSync } from 'node:child_process';
import ts from 'typescript';
import { exists, filesUnder, read, ROOT } from '../../scripts/build/files';

/** The lines of a trailing comment block that starts with "// Output:"; undefined if there is none. */
function expectedOutput(code) {
  const [, sameLine, following] = /^\/\/ Output:(.*)\n((?:\/\/.*\n)*)\s*$(?![^])/m.exec(code) ?? [];
  if (sameLine === undefined) return undefined;
  return `${sameLine.trim()}\n${following.replace(/^\/\/ ?/gm, '')}`;
}

const ONE_PROGRAM = '<!-- The examples of this page are one program. -->';

function examplesOf(page) {
  const text = read(page).replaceAll('\r\n', '\n');
  let earlier = { code: '', output: '' };
  return [...text.matchAll(/^( *)```(js|ts|javascript|typescript)\n([^]*?)^\1```/gm)].map((match) => {
    const own = match[3].replace(new RegExp(`^${match[1]}`, 'gm'), '');
    const line = text.slice(0, match.index).split('\n').length;
    const code = earlier.code + own;
    let output = expectedOutput(own);
    if (text.includes(ONE_PROGRAM)) {
      output = earlier.output + (output ?? '').trimStart();
      earlier = { code, output };
    }
    const native = /\b(crossCheck|native)\(/.test(code);
    return { place: `${page}:${line}`, typed: match[2].startsWith('t'), code, output, native };
  });
}

/**
 * Every js and ts block of the README and the pages under docs/. A `native` one calls reference LAPACK. On a page that is
 * marked as one program, each block runs after those before it.
 */
export function docExamples() {
  const pages = ['README.md', ...filesUnder('docs')].filter((file) => file.endsWith('.md') && exists(file));
  return pages.flatMap(examplesOf);
}

const tidy = (text) => text.replace(/ +$/gm, '').trim();
const compilerOptions = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ES2022 };

/**
 * What an example does, and what it should do. In the project's root, 'lapack-ts' resolves through package.json to the
 * built package, as it does for a user.
 */
export function runExample({ code, typed, output }, cwd = ROOT) {
  const program = typed ? ts.transpileModule(code, { compilerOptions }).outputText : code;
  const format = /\brequire\(/.test(code) ? 'commonjs' : 'module';
  const env = { ...process.env, FORCE_COLOR: '0' };
  const options = { cwd, env, input: program, encoding: 'utf8', timeout: 60_000 } as const;
  const { status, stdout, stderr } = spawnSync(process.execPath, [`--input-type=${format}`], options);
  const printed = code.includes('// Output:') ? (output ?? 'an Output block must end the example') : stdout;
  return [
    { status, stderr, stdout: tidy(stdout) },
    { status: 0, stderr: '', stdout: tidy(printed) },
  ];
}
