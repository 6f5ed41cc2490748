/** The checks that steqr, pteqr and stedc share. */
import type { Call } from '../../../lib/precision/call';

/** Checks COMPZ, N and LDZ, and returns the first. */
export function checkVectorJob(call: Call, compz: string, n: number, ldz: number): 'N' | 'V' | 'I' {
  const job = call.option(1, 'compz', compz, ['N', 'V', 'I']);
  call.integer(2, 'n', n, 0);
  call.leading(6, 'ldz', ldz, job === 'N' ? 1 : n);
  return job;
}
