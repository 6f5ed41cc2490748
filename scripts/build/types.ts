/** One declaration file with the public API alone, so that a consumer needs neither Node's types nor the DOM's. */
import path from 'node:path';
import { ROOT, write } from './files';

export async function buildTypes(): Promise<void> {
  const { generateDtsBundle } = await import('dts-bundle-generator');
  const [declarations] = generateDtsBundle(
    [{ filePath: path.join(ROOT, 'index.ts'), output: { noBanner: true, exportReferencedTypes: false } }],
    { preferredConfigPath: path.join(ROOT, 'tsconfig.json') },
  );
  write('dist/index.d.ts', declarations);
  write('dist/index.d.mts', "export * from './index.js';\n");
}
