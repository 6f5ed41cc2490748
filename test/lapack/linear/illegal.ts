import { expectArgumentErrors } from '../../support/harness';

/** A legal and an illegal value of each argument that the reference checks, for a matrix of order 2. */
function valuesOf(name) {
  if (['kl', 'ku', 'kd'].includes(name)) return [0, -1];
  if (['ldab', 'ldafb'].includes(name)) return [1, 0];
  if (name.startsWith('ld')) return [2, 1];
  if (['m', 'n', 'nrhs', 'anorm'].includes(name)) return [2, -1];
  if (name === 'lwork') return [6, 0];
  if (name === 'equed') return [Uint8Array.of(78), Uint8Array.of(47)];
  const letter = { norm: '1', uplo: 'U', trans: 'N', transr: 'N', diag: 'N', fact: 'F', way: 'C' }[name];
  return letter && [letter, '/'];
}

/** For each routine and its argument list, makes each checked argument illegal: alone, and with all that follow it. */
export function expectEachIllegal(p, lists) {
  for (const [family, list] of Object.entries<string>(lists)) {
    const names = list.split(' ');
    const legal = Object.fromEntries(names.map((name) => [name, valuesOf(name)?.[0] ?? p.array(8)]));
    const illegal = names.filter(valuesOf).map((name) => [name, valuesOf(name)[1]]);
    const faults = illegal.flatMap((one, k) => [[one], illegal.slice(k)]).map(Object.fromEntries);
    expectArgumentErrors(p, family, legal, faults);
  }
}
