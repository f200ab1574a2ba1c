import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));
export const BUILT_COMMAND = join(CHECKOUT, 'dist/cli/tcdo.js');

/** A folder outside the checkout, holding the manual's own example as scenario.json. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'tcdo-test-'));
  const [, example] = /```json\n([^]*?)```/.exec(readFileSync(join(CHECKOUT, 'docs/formats.md'), 'utf8'));
  writeFileSync(join(folder, 'scenario.json'), example);
  return folder;
}

/** As from a user's own shell, without the settings that `npm test` hands down. */
function userEnvironment() {
  return Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^(npm_(?!config_registry)|FORCE_COLOR)/.test(name)),
  );
}

export function run(program: string, args: string[], cwd: string, env = {}) {
  return spawnSync(program, args, { cwd, env: { ...userEnvironment(), ...env }, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

/** Runs `visit` while the program serves on a free port. */
export async function whileServing(program: string, args: string[], visit: (url: string) => Promise<void>) {
  const server = spawn(program, [...args, '--port', '0'], { cwd: tmpdir(), stdio: ['ignore', 'pipe', 'ignore'] });
  try {
    const [line] = await once(server.stdout, 'data');
    await visit(String(line).trim());
  } finally {
    server.kill();
  }
}
