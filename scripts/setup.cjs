/** Installs the development dependencies unless they are there. Plain JavaScript, since nothing else exists yet. */
const { spawnSync } = require('node:child_process');
const { existsSync, readFileSync } = require('node:fs');
const path = require('node:path');

const root = path.resolve(__dirname, '..');
const readJson = (file) => JSON.parse(readFileSync(path.join(root, file), 'utf8'));
const locked = readJson('package-lock.json').packages;

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return (
    existsSync(path.join(root, manifest)) && readJson(manifest).version === locked[`node_modules/${name}`]?.version
  );
}

if (!Object.keys(readJson('package.json').devDependencies).every(isInstalled)) {
  console.error('Installing the development dependencies...');
  // Standard output is kept for the result of the command that asked for this.
  const { status } = spawnSync('npm install --include=dev --no-save --ignore-scripts --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
