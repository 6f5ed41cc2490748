/**
 * What to time. Settings are `name=value|value ...`, crossed. A value is a capital letter, or an expression in n, earlier
 * names and `band`, a narrow bandwidth.
 */
import type { Setup } from './inputs';

export interface Job {
  /** Separated by spaces, and without the letters of the precision. */
  readonly families: string;
  readonly settings: string;
  readonly setup?: Setup;
  /** The work grows as n to this power. It is timed at n = 8, 64 and `large`, which shrinks for complex data. */
  readonly growth?: { readonly power: number; readonly large: number };
}

const sized =
  (power: number) =>
  (families: string, large: number, settings = '', setup?: Setup): Job => ({
    families,
    settings,
    setup,
    growth: { power, large },
  });

export const [linear, square, cubic] = [1, 2, 3].map(sized);

/** One size, given in the settings: a shape that programs use. */
export const shape = (families: string, settings = '', setup?: Setup): Job => ({ families, settings, setup });

export const [UPLO, TRANS, SIDES] = ['uplo=U|L', 'trans=N|C', 'side=L|R trans=N|C'];
export const [GB, SB] = ['kl=band ku=band ldab=2*kl+ku+1', 'kd=band ldab=kd+1'];
