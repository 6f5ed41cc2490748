/** What Node's host allows this process. Elsewhere, and wherever a file is missing, there is no known limit. */

/** A Node built-in, reached without an import that a bundler would try to resolve. */
export function builtin<Module>(name: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

interface DenoPermissions {
  querySync(descriptor: object): { state: string };
}

/** Deno would stop and ask for a permission that it has not been given. */
function isPermitted(descriptor: object): boolean {
  const { Deno } = globalThis as { Deno?: { permissions: DenoPermissions } };
  return Deno === undefined || Deno.permissions.querySync(descriptor).state === 'granted';
}

function systemFile(path: string): string {
  try {
    if (!isPermitted({ name: 'read', path })) return '';
    return builtin<typeof import('node:fs')>('node:fs')!.readFileSync(path, 'latin1');
  } catch {
    return '';
  }
}

export function coreCount(): number {
  return builtin<typeof import('node:os')>('node:os')?.availableParallelism() ?? navigator.hardwareConcurrency ?? 1;
}

/** The cores' worth of time that the tightest Linux control group around this process grants, in either version. */
export function cpuQuota(): number {
  let quota = Infinity;
  for (const [, isOld, group] of systemFile('/proc/self/cgroup').matchAll(/^\d+:(.*\bcpu\b.*)?:(\/.*)$/gm)) {
    let folder = isOld ? '/sys/fs/cgroup/cpu' : '/sys/fs/cgroup';
    for (const name of group.split('/')) {
      folder += name && `/${name}`;
      const [time, period] = isOld
        ? ['quota', 'period'].map((part) => systemFile(`${folder}/cpu.cfs_${part}_us`))
        : systemFile(`${folder}/cpu.max`).split(' ');
      if (+time > 0) quota = Math.min(quota, +time / +period);
    }
  }
  return quota;
}

/** The bytes of address space that `ulimit -v` still leaves. */
export function addressSpaceLeft(): number {
  const limit = /^Max address space +(\d+)/m.exec(systemFile('/proc/self/limits'));
  return limit ? +limit[1] - 1024 * +(/^VmSize:\s*(\d+)/m.exec(systemFile('/proc/self/status'))?.[1] ?? 0) : Infinity;
}

/** Whether Node was told to reserve no guard region around a WebAssembly memory. */
function isUnguarded(): boolean {
  const options = isPermitted({ name: 'env', variable: 'NODE_OPTIONS' }) ? process.env.NODE_OPTIONS : '';
  return /--disable.wasm.trap.handler/.test(`${process.execArgv} ${options}`);
}

/**
 * Whether one more WebAssembly memory would fit under `ulimit -v`, and leave less than 2 GiB: Node aborts when it runs
 * out. One that does not fit may be asked for, since the engine then collects those that were let go, or refuses.
 */
export function memoryWouldCrowd(): boolean {
  const gibibytes = addressSpaceLeft() / 2 ** 30;
  if (gibibytes === Infinity) return false;
  // What a memory reserves depends on the engine's version.
  const [least, most] = isUnguarded() ? [0, 2] : [8, 10];
  return gibibytes >= least && gibibytes < most + 2;
}
