import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^\0?(.*\/node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE_FILE = /^(licen[cs]e|copying|notice)/i;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

function noticeOf(folder: string): string {
  const { name, version, license = '', homepage = '' } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  return [`${name} ${version} (${license}) ${homepage}`.trim(), ...texts].join('\n\n');
}

/**
 * Writes licences.txt: the project's licence, then that of every package in the build. Vite's own list leaves out
 * what only workers use, so each worker's build gets `collect`, and the main one gets `write`.
 */
export function licenceNotices(
  credits: string[] = [],
  otherPackages: string[] = [],
): Record<'collect' | 'write', () => Plugin> {
  const folders = new Set(otherPackages.map((name) => join('node_modules', name)));
  const renderChunk: Plugin['renderChunk'] = (_, { moduleIds }) => {
    for (const id of moduleIds) {
      const folder = PACKAGE_FOLDER.exec(id)?.[1];
      if (folder) folders.add(folder);
    }
  };
  return {
    collect: () => ({ name: 'collect-licences', renderChunk }),
    write: () => ({
      name: 'write-licences',
      renderChunk,
      generateBundle() {
        const own = `TCDO Planner\n\n${readFileSync('LICENSE', 'utf8').trim()}`;
        const source = [own, ...credits, ...new Set([...folders].map(noticeOf).sort())].join(RULE);
        // The mark makes a browser read it as UTF-8 on hosts that name no encoding.
        this.emitFile({ type: 'asset', fileName: 'licences.txt', source: `\uFEFF${source}\n` });
      },
    }),
  };
}
