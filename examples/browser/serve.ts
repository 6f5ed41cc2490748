/** Bundles the page and serves it on this machine alone. */
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import path from 'node:path';
import { build } from 'esbuild';

const TYPES: Record<string, string> = { '.html': 'text/html', '.css': 'text/css', '.js': 'text/javascript' };

/** All that the page needs. Without 'wasm-unsafe-eval' it still works, on the JavaScript kernels. */
export const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

async function pageFiles(): Promise<Map<string, Uint8Array>> {
  const entryPoints = ['page.ts', 'worker.ts'];
  const options = { absWorkingDir: __dirname, outdir: '.', bundle: true, format: 'esm', target: 'es2022' } as const;
  const { outputFiles } = await build({ ...options, entryPoints, write: false });
  const files = new Map<string, Uint8Array>(outputFiles.map((file) => [path.basename(file.path), file.contents]));
  for (const name of ['index.html', 'style.css']) files.set(name, readFileSync(path.join(__dirname, name)));
  return files;
}

/** Port 0 takes any free one. */
export async function serve(port: number, policy = POLICY): Promise<{ server: Server; url: string }> {
  const files = await pageFiles();
  const server = createServer(({ url = '/' }, response) => {
    const name = url.split('?')[0].slice(1) || 'index.html';
    if (!files.has(name)) return response.writeHead(name === 'favicon.ico' ? 204 : 404).end();
    const headers = {
      'Content-Type': `${TYPES[path.extname(name)]}; charset=utf-8`,
      'Content-Security-Policy': policy,
    };
    return response.writeHead(200, headers).end(files.get(name));
  });
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return { server, url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

if (process.argv[1] === __filename) {
  serve(Number(process.env.PORT ?? 0)).then(
    ({ url }) => console.log(`Open ${url} in a browser. Ctrl+C stops the server.`),
    (error: Error) => {
      console.error(error.message);
      process.exitCode = 1;
    },
  );
}
