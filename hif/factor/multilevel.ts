import type { CsrMatrix } from '../../sparse/csr';
import type { Multilevel } from '../apply/sweeps';
import { VERBOSE, type Settings } from '../params';
import { Descent } from './descent';
import { runnerFor } from './runners';

/**
 * Settings close to a direct solver's, for a matrix that defers most pivots under tight bounds. Relaxing only the stuck
 * level would not do: a Schur complement is far denser than A, and has lost the small separators that keep fill low.
 */
export function nearlyDirect(settings: Settings): Settings {
  return {
    ...settings,
    kappa: Math.max(settings.kappa, 1e5),
    kappaD: Math.max(settings.kappaD, 1e3),
    alphaL: 30 * settings.alphaL,
    alphaU: 30 * settings.alphaU,
    rfPar: 0,
    symmPreLvls: 0,
  };
}

/** The multilevel factorization of `a`, which has no stored zeros. */
export function factorMultilevel(a: CsrMatrix, settings: Settings, mixed: boolean): Multilevel {
  const site = { runner: runnerFor(a) };
  const regular = new Descent(a, settings, mixed, false, site).run();
  if (regular) return regular;
  // An indefinite matrix may need the off-diagonal pivots that only the general factorization can take.
  const general = settings.isSymm && settings.spd === 0;
  if (settings.verbose & VERBOSE.levels) {
    console.log(`HIF: too much is deferred; starting over ${general ? 'without isSymm' : 'with looser bounds'}`);
  }
  if (general) return factorMultilevel(a, { ...settings, isSymm: 0 }, mixed);
  const loose = new Descent(a, nearlyDirect(settings), mixed, true, site).run();
  if (loose) return loose;
  throw new RangeError(
    'HIF: no pivots are left in a block that is too large to go dense; ' +
      'raise denseThres, or leave noPre, pivot and spd at their defaults',
  );
}
