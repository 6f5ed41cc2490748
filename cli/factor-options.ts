/** The options by which `solve` and `eigs` steer HIF. */
import type { FactorizeOptions } from '../index';
import { quote } from '../io/errors';
import { type Arguments, type OptionKinds, UsageError } from './arguments';

export const FACTOR_OPTIONS: OptionKinds = { mixed: 'boolean', param: 'string' };

export function factorOptions(args: Arguments): FactorizeOptions {
  const params = args.all('param').map((setting) => {
    const [, name, text] = /^(\w+)=(.+)$/.exec(setting) ?? [];
    if (!name) throw new UsageError(`--param must be NAME=VALUE, but got ${quote(setting)}`);
    if (text === 'true' || text === 'false') return [name, text === 'true'];
    return [name, Number.isNaN(Number(text)) ? text : Number(text)];
  });
  return { isMixed: args.has('mixed'), params: Object.fromEntries(params) };
}
