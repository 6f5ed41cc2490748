/** The parameters of a HIF factorization. Switches take `true` and `false` or 1 and 0. */
export interface HifParams {
  /** Sets both `tauL` and `tauU`. */
  tau?: number;
  /** Drop tolerance of L; 0 drops nothing by size. Default 1e-4. */
  tauL?: number;
  /** Drop tolerance of U. Default 1e-4. */
  tauU?: number;
  /** Bound on the estimated norms of L⁻¹ and U⁻¹; also sets `kappaD` unless that is given. Default 3. */
  kappa?: number;
  /** Bound on the norm of D⁻¹: smaller pivots than its reciprocal are deferred. Default 3. */
  kappaD?: number;
  /** Sets both `alphaL` and `alphaU`. */
  alpha?: number;
  /** A column of L keeps at most this many times the entries of its column of A. Default 10. */
  alphaL?: number;
  /** A row of U keeps at most this many times the entries of its row of A. Default 10. */
  alphaU?: number;
  /** A Schur complement goes dense once its fill allowance reaches this share of a full matrix. Default 0.5. */
  rho?: number;
  /** A Schur complement of order at most `cD` · ∛`N` goes dense. Default 10. */
  cD?: number;
  /**
   * A Schur complement of at most this order goes dense. Default 100; 0 or less means HIFIR's 2000. From 100 on, so does
   * one of order up to 2000 whose sparse levels fail a trial solve, unless `tau` or `alpha` is rougher than its default.
   */
  denseThres?: number;
  /** No dense block is larger than this, unless `denseThres` asks for it. Default 6000. */
  maxDense?: number;
  /** The N of `cD`; negative, the default, means the order of A. */
  N?: number;
  /** Whether deeper levels tighten `tau` and `kappa`, and the second doubles `alpha`. Default true. */
  rfPar?: boolean | 0 | 1;
  /** The ordering of each level; `'auto'` is AMD, but RCM on the first level of a saddle point. Default `'amd'`. */
  reorder?: 'off' | 'auto' | 'amd' | 'rcm' | 0 | 1 | 2 | 3;
  /** −k: levels up to k are preprocessed symmetrically if their pattern suits; +k: always; 0: never. Default −2. */
  symmPreLvls?: number;
  /** The share of entries with a mirror entry from which a pattern counts as symmetric. Default 0.65. */
  nzpThres?: number;
  /** Scaling ahead of the matching: by row and column maxima, or by five Ruiz sweeps. Default `'off'`. */
  preScale?: 'off' | 'max' | 'ruiz' | 0 | 1 | 2;
  /** From level 2, the largest ratio between a pivot's row and column scale; 1 or less means any. Default 1000. */
  beta?: number;
  /** Skips matching, scaling, static deferral and ordering. Default false. */
  noPre?: boolean | 0 | 1;
  /** Rook pivoting; `'auto'`, the default, turns it on from the first level that defers 60% of its pivots. */
  pivot?: 'off' | 'on' | 'auto' | 0 | 1 | 2;
  /** A pivot is exchanged when it is less than this times the best rival. Default 1. */
  gamma?: number;
  /** Doubles the entries that go into the first Schur complement. Default false. */
  fatSchur1st?: boolean | 0 | 1;
  /** The condition number at which the dense block's rank is cut; 0 or less means the default. */
  rrqrCond?: number;
  /** Uses one triangular factor for a real symmetric matrix. Default false. */
  isSymm?: boolean | 0 | 1;
  /** With `isSymm`, a positive (negative) value keeps the preconditioner positive (negative) semidefinite. Default 0. */
  spd?: number;
  /** What to print on the console, as a sum: 1 summary, 2 preprocessing, 4 levels, 8 preprocessing time. Default 0. */
  verbose?: number;
  /** Accepted for HIFIR's sake: matrices are always checked. */
  check?: boolean | 0 | 1;
  /** Accepted for HIFIR's sake: the sparse levels run on one thread. */
  threads?: number;
  /** Accepted for HIFIR's sake, where it has no effect either. */
  cH?: number;
  /** Accepted for HIFIR's sake, where it has no effect either. */
  mumpsBlr?: number;
}

/** Every parameter as a checked number. */
export type Settings = Readonly<Record<Exclude<keyof HifParams, 'tau' | 'alpha'>, number>>;

export const REORDER = { off: 0, auto: 1, amd: 2, rcm: 3 } as const;
export const PIVOT = { off: 0, on: 1, auto: 2 } as const;
export const PRE_SCALE = { off: 0, max: 1, ruiz: 2 } as const;
export const VERBOSE = { summary: 1, preprocessing: 2, levels: 4, preprocessingTime: 8 } as const;
const SWITCH = { false: 0, true: 1 } as const;

export const DEFAULT_SETTINGS: Settings = {
  tauL: 1e-4,
  tauU: 1e-4,
  kappa: 3,
  kappaD: 3,
  alphaL: 10,
  alphaU: 10,
  rho: 0.5,
  cD: 10,
  denseThres: 100,
  maxDense: 6000,
  N: -1,
  rfPar: 1,
  reorder: 2,
  symmPreLvls: -2,
  nzpThres: 0.65,
  preScale: 0,
  beta: 1000,
  noPre: 0,
  pivot: 2,
  gamma: 1,
  fatSchur1st: 0,
  rrqrCond: 0,
  isSymm: 0,
  spd: 0,
  verbose: 0,
  check: 1,
  threads: 0,
  cH: 2,
  mumpsBlr: 1,
};

const CHOICES: Readonly<Record<string, Readonly<Record<string, number>>>> = {
  reorder: REORDER,
  pivot: PIVOT,
  preScale: PRE_SCALE,
  rfPar: SWITCH,
  noPre: SWITCH,
  fatSchur1st: SWITCH,
  isSymm: SWITCH,
  check: SWITCH,
};
const PAIRS: Readonly<Record<string, readonly string[]>> = {
  tau: ['tauL', 'tauU'],
  alpha: ['alphaL', 'alphaU'],
  kappa: ['kappa', 'kappaD'],
};
const SIGNED = ['denseThres', 'N', 'symmPreLvls', 'rrqrCond', 'spd', 'threads', 'cH', 'mumpsBlr'];
const POSITIVE = ['kappa', 'kappaD', 'alpha', 'alphaL', 'alphaU'];

function checkName(name: string): void {
  const known = [...Object.keys(PAIRS), ...Object.keys(DEFAULT_SETTINGS)];
  if (known.includes(name)) return;
  const meant = known.find((other) => other.toLowerCase() === name.replaceAll('_', '').toLowerCase());
  throw new TypeError(`HIF: unknown option ${name}${meant ? `; did you mean ${meant}?` : ''}`);
}

function parseValue(name: string, value: unknown, choices = CHOICES[name]): number {
  if (choices) {
    const word = String(value).toLowerCase();
    for (const [label, code] of Object.entries(choices)) if (word === label || value === code) return code;
    throw new RangeError(`HIF: ${name} must be one of ${Object.keys(choices).join(', ')}, got ${String(value)}`);
  }
  if (name === 'verbose' && typeof value === 'boolean') return Number(value);
  if (typeof value !== 'number' || Number.isNaN(value)) {
    throw new TypeError(`HIF: ${name} must be a number, got ${String(value)}`);
  }
  if (POSITIVE.includes(name) && value <= 0) throw new RangeError(`HIF: ${name} must be positive, got ${value}`);
  if (!SIGNED.includes(name) && value < 0) throw new RangeError(`HIF: ${name} must not be negative, got ${value}`);
  return value;
}

export function parseSwitch(name: string, value: unknown): boolean {
  return parseValue(name, value, SWITCH) === SWITCH.true;
}

/** `base` with the given parameters checked and laid over it. */
export function withParams(base: Settings, params: HifParams): Settings {
  const pairs: Record<string, number> = {};
  const singles: Record<string, number> = {};
  for (const [name, given] of Object.entries(params)) {
    if (given === undefined) continue;
    checkName(name);
    const value = parseValue(name, given);
    if (name in PAIRS) for (const member of PAIRS[name]) pairs[member] = value;
    else singles[name] = value;
  }
  return Object.freeze({ ...base, ...pairs, ...singles });
}
