import { expect, test } from './fixtures';
import { App } from './pages/app';
import { TOWNS } from './towns';

test.use({ webgl: false });

const [north, middle, ...others] = TOWNS.targets;
const AWKWARD = { ...TOWNS, targets: [{ ...north, name: '=1+1' }, { ...middle, name: '<b>x</b>' }, ...others] };

test('the menu hands the plan on in every format, and names stay text', async ({ page, context }) => {
  const app = new App(page);
  const fileNames: string[] = [];
  page.on('download', (download) => fileNames.push(download.suggestedFilename()));
  const exported = async (item: string) => {
    await app.button('Export').click();
    return app.downloaded(() => app.choose(item));
  };
  await app.open(AWKWARD);
  const { observations } = JSON.parse(await exported('Save the plan file'));

  const sheet = await exported('Tasking sheet');
  expect(sheet.startsWith('\uFEFF')).toBe(true);
  expect(sheet.trimEnd().split('\r\n')).toHaveLength(observations.length + 1);
  expect(sheet).toContain(",'=1+1,");
  expect(await exported('Attitude timeline')).toContain(',accelerate,');
  const { features } = JSON.parse(await exported('GeoJSON'));
  expect(features.map(({ properties }) => properties.observation).sort()).toEqual(
    observations.map(({ id }) => id).sort(),
  );
  expect(await exported('KML')).toContain('<name>&lt;b&gt;x&lt;/b&gt;</name>');
  expect(JSON.parse(await exported('CZML'))[0]).toMatchObject({ id: 'document', name: TOWNS.name });

  const briefing = new App(await context.newPage());
  await briefing.page.setContent(await exported('Briefing'));
  await expect(briefing.page.getByRole('cell', { name: '<b>x</b>', exact: true }).last()).toBeVisible();
  await expect(briefing.page.getByRole('row', { name: /Far/ })).toContainText('reach');
  await expect(briefing.page.getByRole('img', { name: 'Map of targets and footprints' })).toBeVisible();
  expect(fileNames.slice(1)).toEqual(
    ['-tasking.csv', '-attitude.csv', '-footprints.geojson', '-footprints.kml', '.czml', '-briefing.html'].map(
      (suffix) => `four-towns${suffix}`,
    ),
  );
});

test('a plan that breaks a rule is not exported', async ({ page }) => {
  const app = new App(page);
  await app.open(TOWNS);
  const plan = await app.savedPlan();
  plan.observations[0].rollDeg = 80;
  await app.openFile(plan, 'edited.json');
  await expect(app.notices).toContainText('edited.json');
  await app.button('Export').click();
  await expect(page.getByRole('menu')).toContainText('This plan breaks a rule');
  await expect(page.getByRole('menuitem', { name: 'Tasking sheet' })).toBeDisabled();
});
