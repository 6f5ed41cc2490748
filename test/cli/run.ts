import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

export const ROOT = path.resolve(__dirname, '../..');
export const COMMAND = path.join(ROOT, 'dist/cli.cjs');

/** A scratch folder with the given files, in which to run the built command. */
export function folderWith(files) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'lapack-ts-'));
  afterAll(() => fs.rmSync(folder, { recursive: true }));
  const at = (name) => path.join(folder, name);
  for (const [name, contents] of Object.entries(files)) fs.writeFileSync(at(name), contents);

  const run = (args, input = '') => {
    const argv = [COMMAND, ...(Array.isArray(args) ? args : args.split(' '))];
    return spawnSync(process.execPath, argv, { cwd: folder, input, encoding: 'utf8', timeout: 60_000 });
  };
  const json = (args, input = '') => {
    const { status, stdout, stderr } = run(`${args} --json`, input);
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    return JSON.parse(stdout);
  };
  const expectFailure = (args, status, message) => {
    const result = run(args);
    expect(result).toMatchObject({ status, stdout: '', stderr: expect.stringMatching(/^lapack-ts: .*\n$/) });
    expect(result.stderr).toContain(message);
  };
  return { at, run, json, expectFailure, read: (name) => fs.readFileSync(at(name), 'utf8') };
}
