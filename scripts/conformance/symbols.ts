// The routines that Debian's libraries and test programs define and call.
import { execFileSync } from 'node:child_process';
import { installedFile } from '../reference/debian';
import { parseLine, type Signature, signatures } from '../reference/signatures';
import { PACKAGES } from './inputs';

function symbols(option: string, file: string, packages: string[]): Set<string> {
  const listing = execFileSync('nm', ['-D', '-j', option, installedFile(file, packages)], { encoding: 'utf8' });
  return new Set(listing.split('\n').map((name) => name.replace(/_$/, '')));
}

export const definedIn = (file: string, packages = PACKAGES): Set<string> => symbols('--defined-only', file, packages);
export const calledBy = (program: string): Set<string> => symbols('--undefined-only', program, PACKAGES);

/** Block sizes and timers stay the program's own: the library asks for the former through `setIlaenv`. */
export const isEnvironment = (name: string): boolean =>
  /^(ilaenv|iparm|iparam|ieeeck|xerbla|dsecnd|second|cblas_xerbla)/.test(name);

/** In C, scalars go by value, options are the numbers of cblas.h, and a routine with a matrix takes the layout first. */
function inC(fortran: string): string {
  const hasMatrix = / ap?:\w+\[/.test(fortran);
  return `cblas_${fortran}`
    .replace(' ', hasMatrix ? ' layout ' : ' ')
    .replaceAll(':char', '')
    .replaceAll("side=='L'", 'side==141')
    .replace(/(\[ld\w,)(trans\w?)=='N'/g, '$1($2==111)==(layout==102)')
    .replaceAll("trans=='N'", 'trans==111')
    .replace(/(\[ld\w),n\]/g, fortran.includes(' m n ') ? '$1,layout==102?n:m]' : '$&')
    .replace(/^(\w+)(.*) -> complex/, '$1_sub$2 dot:&complex');
}

/** The argument lists of CBLAS, derived from those of the Fortran BLAS. */
export function cblasSignatures(): Signature[] {
  const inBlas = definedIn('libblas.so.3');
  const isBlas = ({ name }: Signature): boolean => inBlas.has(name);
  const lines = new Set(signatures.filter(isBlas).map(({ line }) => line));
  return [...lines].map(inC).flatMap(parseLine).filter(isBlas);
}
