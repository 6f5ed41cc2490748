/** What the name of a routine tells the build. */

const IRREGULAR: Record<string, string> = {
  idamax: 'isamax',
  izamax: 'icamax',
  izmax1: 'icmax1',
  dznrm2: 'scnrm2',
  dzasum: 'scasum',
  dzsum1: 'scsum1',
  dcabs1: 'scabs1',
  dsecnd: 'second',
  zdscal: 'csscal',
  zdrscl: 'csrscl',
  zdrot: 'csrot',
};

const COMPLEX_PREFIXES = ['z', 'c', 'iz', 'dz', 'dcabs1'];

export const isComplex = (name: string): boolean => COMPLEX_PREFIXES.some((prefix) => name.startsWith(prefix));

/** The single-precision twin of a double-precision routine, or null if the name is not of that form. */
export function singleNameOf(name: string): string | null {
  const letter = { d: 's', z: 'c' }[name[0]];
  return IRREGULAR[name] ?? (letter ? letter + name.slice(1) : null);
}
