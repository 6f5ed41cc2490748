import { exists, filesUnder, read } from '../../scripts/build/files';

/** The lines of a trailing comment block that starts with "// Output:"; undefined if there is none. */
function expectedOutput(code) {
  const [, sameLine, following] = /^\/\/ Output:(.*)\n((?:\/\/.*\n)*)\s*$(?![^])/m.exec(code) ?? [];
  if (sameLine === undefined) return undefined;
  return `${sameLine.trim()}\n${following.replace(/^\/\/ ?/gm, '')}`;
}

/** Every js and ts block of the README and the pages under docs/. A `native` one calls reference LAPACK. */
export function docExamples() {
  const pages = ['README.md', ...filesUnder('docs')].filter((file) => file.endsWith('.md') && exists(file));
  return pages.flatMap((page) => {
    const text = read(page).replaceAll('\r\n', '\n');
    return [...text.matchAll(/^( *)```(js|ts|javascript|typescript)\n([^]*?)^\1```/gm)].map((match) => {
      const code = match[3].replace(new RegExp(`^${match[1]}`, 'gm'), '');
      const line = text.slice(0, match.index).split('\n').length;
      return {
        place: `${page}:${line}`,
        typed: match[2].startsWith('t'),
        code,
        output: expectedOutput(code),
        native: code.includes('scripts/reference'),
      };
    });
  });
}
