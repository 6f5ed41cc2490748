import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { csrFromMatrixMarket, readMatrix, readMatrixMarket } from '../../io';

/** Runs a program on the built package in a process of its own, and returns what it prints. */
function output(program, flags = []) {
  const source = `const load = () => require(${JSON.stringify(path.resolve(__dirname, '../../dist/index.cjs'))}); ${program}`;
  const { stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', source], {
    encoding: 'utf8',
    timeout: 100_000,
  });
  return stdout + stderr;
}

test.each(['A.mtx', 'my data/A 1.csv', 'west0479.mtx.gz', './A', '/data/A', 'C:\\data\\A', 'https://example.org/A'])(
  'the name %s is told from contents',
  (name) => {
    for (const read of [readMatrix, readMatrixMarket, csrFromMatrixMarket]) {
      expect(() => read(name)).toThrow("a file's contents, not its name");
    }
  },
);

test.each(['1.e5', '2.j', '1 2.d0', '1 # from A.mtx'])('%j is no name', (text) =>
  expect(readMatrix(text).nrows).toBe(1),
);

const zip = (member) => `PK\x03\x04${'\0'.repeat(26)}${member}`;
test.each([
  [zip('arr_0.npy'), /NumPy \.npz.*python -c .*n\.save/],
  [zip('indices.npy'), /sparse \.npz.*load_npz/],
  ['MATLAB 5.0 MAT-file', /\.mat file.*loadmat/],
  ['MATLAB 7.3 MAT-file', /\.mat file.*writematrix/],
  ['\0\0\0\0\x03\0\0\0\x03\0\0\0\0\0\0\0\x02\0\0\0G\0', /version 4.*loadmat/],
  ['\x89HDF\r\n\x1a\n', /HDF5.*h5py/],
  ['Octave-1-L', /binary Octave.*save -text/],
  [`${'A/A.mtx'.padEnd(257, '\0')}ustar\0`, /tar xf/],
  ['\xfd7zXZ\0', /not with gzip/],
])('names a binary format and its cure: %#', (start, message) => {
  expect(() => readMatrix(Buffer.from(start, 'latin1'))).toThrow(message);
});

test('bytes are read without the globals that jsdom lacks', () => {
  const program = `
    for (const name of ['TextDecoder', 'Blob', 'ReadableStream', 'DecompressionStream']) delete globalThis[name];
    const { gunzip, readMatrix } = load();
    const text = '\\ufeffé,😀\\n1,\\u22122';
    const utf16 = () => Buffer.from(text, 'utf16le');
    const files = [Buffer.from(text), utf16(), utf16().swap16(), Buffer.from('é,ß\\n1,-2', 'latin1')];
    gunzip(require('node:zlib').gzipSync(text)).then((bytes) =>
      console.log([...files, bytes].map((file) => readMatrix(file).data).join(' ')));`;
  expect(output(program)).toBe('1,-2 1,-2 1,-2 1,-2 1,-2\n');
});

test('a long row is refused in a heap that has no room for its cells', () => {
  const program = `
    for (const row of ['10,'.repeat(2e6), '10 '.repeat(2e6), '[' + '10,'.repeat(2e6) + ']']) {
      try { load().readMatrix(row, { maxOrder: 1e6 }); } catch (error) { console.log(error.message); }
    }`;
  const message = 'line 1: the matrix is past the limit of 1000000 rows or columns\n';
  expect(output(program, ['--max-old-space-size=48'])).toBe(message.repeat(3));
});
