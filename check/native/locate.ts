/** Where koffi and the native libraries are installed. */
import { nodeModule } from './child';

const fs = (): typeof import('node:fs') => nodeModule('node:fs');
const path = (): typeof import('node:path') => nodeModule('node:path');

export function koffiFile(): string {
  const { createRequire } = nodeModule<typeof import('node:module')>('node:module');
  // Beside this package, or else in the caller's project: a bundle has no file of its own.
  const starts = [typeof __filename === 'string' ? __filename : '', path().resolve('index.js'), process.argv[1]];
  for (const start of starts.filter((file) => file && path().isAbsolute(file))) {
    try {
      return createRequire(start).resolve('koffi');
    } catch {
      // The next place may have it.
    }
  }
  throw new Error('lapack-ts/check: calling a native library needs koffi; install it with: npm install koffi');
}

export const INSTALL_COMMANDS: Record<string, string> = {
  reference:
    'apt-get install liblapack3 libblas3, dnf install lapack blas, brew install lapack, or conda install -c conda-forge "liblapack=*=*netlib"',
  openblas:
    'apt-get install libopenblas0-pthread, dnf install openblas-serial, brew install openblas, or conda install -c conda-forge libopenblas',
};

/** Debian's folders, such as /usr/lib/x86_64-linux-gnu. */
function debianFolders(): string[] {
  const names = fs().existsSync('/usr/lib') ? fs().readdirSync('/usr/lib') : [];
  return names.filter((name) => name.includes('-linux-')).map((name) => `/usr/lib/${name}`);
}

/** The files that may be that library, best first. Any of them may turn out to be another one in disguise. */
export function candidatesFor(library: 'reference' | 'openblas'): string[] {
  const [formula, stem, subfolders] =
    library === 'reference'
      ? ['lapack', 'liblapack', ['lapack']]
      : ['openblas', 'libopenblas', ['openblas-pthread', 'openblas-openmp', 'openblas-serial']];
  const { CONDA_PREFIX, HOMEBREW_PREFIX } = process.env;
  const homebrew = [HOMEBREW_PREFIX ?? [], '/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew'].flat();
  const folders = [
    ...debianFolders().flatMap((folder) => subfolders.map((name) => `${folder}/${name}`)),
    ...['/usr/lib64', '/usr/lib'],
    ...homebrew.map((prefix) => `${prefix}/opt/${formula}/lib`),
    ...(CONDA_PREFIX ? [`${CONDA_PREFIX}/lib`] : []),
  ];
  const endings = library === 'reference' ? ['.so.3', '.3.dylib', '.dylib'] : ['.so.0', '.0.dylib', '.dylib'];
  return folders.flatMap((folder) => endings.map((ending) => `${folder}/${stem}${ending}`)).filter(fs().existsSync);
}

/** The files to load, in order. Unless its own BLAS is there first, the system may give the reference another. */
export function withItsBlas(file: string): string[] {
  const [folder, name] = [path().dirname(file), path().basename(file)];
  if (!name.startsWith('liblapack.')) return [file];
  const blas = [`${folder}/../blas/libblas.so.3`, `${folder}/${name.replace('liblapack', 'libblas')}`];
  const own = path().basename(folder) === 'lapack' ? blas[0] : blas[1];
  return fs().existsSync(own) ? [own, file] : [file];
}

/** The file behind all links, or undefined if there is none. */
export const realFile = (file: string): string | undefined =>
  fs().existsSync(file) ? fs().realpathSync(file) : undefined;
