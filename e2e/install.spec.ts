import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from './fixtures';
import { App } from './pages/app';
import { CHECKOUT, run, scratchFolder, whileServing } from './support/command-line';

test.use({ webgl: false });

function output(program: string, args: string[], cwd: string) {
  const { status, stdout, stderr } = run(program, args, cwd);
  expect(status, stderr).toBe(0);
  return stdout.trim();
}

/** Each gives what `npm install` is to be pointed at. */
const SOURCES = {
  'a tarball': (folder: string) =>
    join(folder, output('npm', ['pack', '--silent', '--pack-destination', folder], CHECKOUT)),
  /** A repository of the files as they are now, committed or not. It holds no build. */
  'a git URL': (folder: string) => {
    const repository = join(folder, 'source.git');
    const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    const git = (...args: string[]) => output('git', [...author, `--git-dir=${repository}`, ...args], CHECKOUT);
    git('init', '--bare');
    git('--work-tree=.', 'add', '--all');
    git('--work-tree=.', 'commit', '--no-verify', '--message', 'Snapshot');
    return `git+${pathToFileURL(repository).href}`;
  },
};

for (const [name, sourceIn] of Object.entries(SOURCES)) {
  test(`installed from ${name} outside the checkout, tcdo plans, exports and serves the app`, async ({ page }) => {
    test.setTimeout(600_000);
    const folder = scratchFolder();
    try {
      writeFileSync(join(folder, 'package.json'), '{}');
      output('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', sourceIn(folder)], folder);
      const tcdo = join(folder, 'node_modules/.bin/tcdo');

      output(tcdo, ['plan', 'scenario.json', '--planner', 'milp', '--seconds', '300', '--out', 'plan.json'], folder);
      expect(JSON.parse(readFileSync(join(folder, 'plan.json'), 'utf8'))).toMatchObject({
        metrics: { coverage: 1 },
        remarks: expect.arrayContaining([expect.stringMatching(/^MILP: /)]),
      });
      expect(output(tcdo, ['export', 'scenario.json', 'plan.json', '--format', 'report'], folder)).toContain(
        'İskenderun',
      );

      await whileServing(tcdo, ['serve'], async (url) => {
        await page.goto(url);
        await expect(new App(page).headline).toContainText(/[1-9]\d* of \d+ captured/);
        expect(await (await page.request.get(`${url}licences.txt`)).text()).toMatch(/GeoNames[^]*\nhighs [^]*\nreact /);
        await page.close();
      });
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
