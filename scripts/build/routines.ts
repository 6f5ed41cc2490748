/** Finds the exported routines: the functions in blas/ and lapack/ whose doc comment has a `@category`. */
import { filesUnder, read } from './files';

export interface Routine {
  name: string;
  singleName: string;
  file: string;
  category: string;
  /** The doc comment without its asterisks. */
  doc: string;
}

const IRREGULAR: Record<string, string> = {
  idamax: 'isamax',
  izamax: 'icamax',
  dznrm2: 'scnrm2',
  dzasum: 'scasum',
  zdscal: 'csscal',
  zdrscl: 'csrscl',
  zdrot: 'csrot',
};

/** The TypeScript files of these folders, without the AssemblyScript kernels. */
export function sourcesUnder(...folders: string[]): string[] {
  return folders.flatMap(filesUnder).filter((file) => file.endsWith('.ts') && !file.includes('/kernels/simd/'));
}

export function findRoutines(): Routine[] {
  return sourcesUnder('blas', 'lapack').flatMap((file) =>
    [...read(file).matchAll(/\/\*\*((?:(?!\*\/)[^])*)\*\/\s*export function (\w+)/g)].flatMap(([, comment, name]) => {
      const doc = comment.replace(/^ *\* ?/gm, '').trim();
      const category = /@category (.+)/.exec(doc)?.[1];
      const singleName = IRREGULAR[name] ?? (name.startsWith('z') ? 'c' : 's') + name.slice(1);
      return category ? [{ name, singleName, file, category, doc }] : [];
    }),
  );
}
