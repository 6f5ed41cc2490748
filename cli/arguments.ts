import { parseArgs } from 'node:util';
import { quote } from '../io/errors';
import type { Complex } from '../lib/scalar';

/** The command was called wrongly, as opposed to given a bad matrix. */
export class UsageError extends Error {}

/** The options of a command, and whether each takes a value. */
export type OptionKinds = Record<string, 'string' | 'boolean'>;

const UNSIGNED = String.raw`(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?`;
/** A real part, an imaginary part or both, as in 2, -i and 1.5+2e3i. */
const COMPLEX = new RegExp(`^(?:([-+]?${UNSIGNED})(?=[-+]|$))?(?:([-+]?)(${UNSIGNED})?[ij])?$`, 'i');

/** A command's arguments, parsed. */
export class Arguments {
  readonly files: string[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(command: string, args: string[], kinds: OptionKinds) {
    const options = Object.fromEntries(Object.entries(kinds).map(([name, type]) => [name, { type }]));
    for (const token of parseArgs({ args, options, strict: false, tokens: true }).tokens) {
      if (token.kind === 'positional') this.files.push(token.value);
      if (token.kind !== 'option') continue;
      const { name, rawName, value, inlineValue } = token;
      if (!Object.hasOwn(kinds, name)) throw new UsageError(`${command} has no option ${quote(rawName)}`);
      if (kinds[name] === 'boolean' && value !== undefined) throw new UsageError(`${rawName} takes no value`);
      const isMissing = !value || (!inlineValue && value.startsWith('--'));
      if (kinds[name] === 'string' && isMissing) throw new UsageError(`${rawName} needs a value`);
      this.given.set(name, [...this.all(name), value ?? '']);
    }
    if (this.files.length === 0 && process.stdin.isTTY) throw new UsageError(`${command} needs a matrix file`);
    if (this.files.length === 0) this.files.push('-');
    if (this.files.length > 2) throw new UsageError(`${command} takes one or two files, but got ${this.files.length}`);
    if (this.files[0] === '-' && this.files[1] === '-') throw new UsageError('only one file can be standard input');
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** Every value of an option that may be repeated. */
  all(name: string): string[] {
    return this.given.get(name) ?? [];
  }

  text(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
    const text = this.text(name);
    if (text === undefined || choices.includes(text as T)) return text as T | undefined;
    throw new UsageError(`--${name} must be ${choices.map(quote).join(' or ')}, but got ${quote(text)}`);
  }

  integer(name: string, least: number): number | undefined {
    return this.number(
      name,
      `a whole number of at least ${least}`,
      (value) => Number.isInteger(value) && value >= least,
    );
  }

  positive(name: string): number | undefined {
    return this.number(name, 'a positive number', (value) => value > 0 && value < Infinity);
  }

  complex(name: string): Complex | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    const [match, real = '0', sign, size = '1'] = COMPLEX.exec(text.replace(/ *([-+]) */g, '$1')) ?? [];
    const [re, im] = [Number(real), sign === undefined ? 0 : Number(sign + size)];
    if (match && Number.isFinite(re) && Number.isFinite(im)) return { re, im };
    throw new UsageError(`--${name} must be a number such as -2.5 or 1+3i, but got ${quote(text)}`);
  }

  private number(name: string, expected: string, isValid: (value: number) => boolean): number | undefined {
    const text = this.text(name);
    if (text === undefined) return undefined;
    if (isValid(Number(text))) return Number(text);
    throw new UsageError(`${name.length === 1 ? '-' : '--'}${name} must be ${expected}, but got ${quote(text)}`);
  }
}
