/** What Node's host allows this process. Elsewhere, and wherever a file is missing, there is no known limit. */

/** A Node built-in, reached without an import that a bundler would try to resolve. */
export function builtin<Module>(name: string): Module | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Module | undefined;
}

function systemFile(path: string): string {
  try {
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
