import { execFileSync } from 'node:child_process';
import { build } from 'esbuild';
import { ROOT } from './files';

export async function buildBundles(): Promise<void> {
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['index.ts'],
    bundle: true,
    target: 'es2022',
    format: 'cjs',
    platform: 'node',
    outfile: 'dist/index.cjs',
  });
}

export function buildTypes(): void {
  const compiler = 'node_modules/typescript/bin/tsc';
  execFileSync(process.execPath, [compiler, '--project', 'tsconfig.types.json'], { cwd: ROOT, stdio: 'inherit' });
}
