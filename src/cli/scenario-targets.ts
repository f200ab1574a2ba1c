import { existsSync } from 'node:fs';
import { InputError } from '../core/scenario/input-error';
import { formatCount } from '../core/scenario/limits';
import type { Target } from '../core/scenario/schema';
import { describeFindings } from '../io/import/findings';
import type { Layer } from '../io/import/formats/layer';
import { readFiles, type NamedBytes } from '../io/import/read-files';
import { buildTargets, countTargets, guessChoice, type LayerResult } from '../io/import/targets/build';
import type { LayerChoice, PriorityKind } from '../io/import/targets/choices';
import { assertHasColumn, findColumn } from '../io/import/targets/columns';
import { limitPassed, loadOf } from '../io/import/targets/fit';
import { OPTIONAL_ROLES, POSITION_ROLES } from '../io/import/targets/headings';
import { quote } from '../io/import/text';
import { readBytes, warn } from './files';

/** The top of a very long list is tried first, so that it is refused without reading all of it. */
const TRIAL_ROWS = 50_000;
const NAMEABLE_ROLES = ['lat', 'lon', 'name', 'priority'] as const;
type Headings = Partial<Record<(typeof NAMEABLE_ROLES)[number], string>>;

/** The targets in every layer of the files. Says on standard error what it chose and what it left out. */
export async function readTargets(paths: string[], headings: Headings, priorityKind?: PriorityKind): Promise<Target[]> {
  const sources = await readLayers(paths);
  const layers = sources.map(({ layer }) => layer);
  for (const heading of Object.values(headings)) {
    if (heading !== undefined && layers.some(({ rows }) => rows.length > 0)) assertHasColumn(layers, heading);
  }
  const choices = layers.map((layer) => choiceFor(layer, headings, priorityKind));
  const build = (some: Layer[], isWhole: boolean): LayerResult[] => {
    const built = buildTargets(some, choices);
    const excess = limitPassed(loadOf(built.flatMap((result) => result.targets)));
    if (!excess) return built;
    const cause = isWhole ? excess : `The first ${formatCount(TRIAL_ROWS)} rows are already too many. ${excess}`;
    throw new InputError(`${paths.join(', ')}: ${cause} The app can keep the highest priorities, or the current view.`);
  };
  if (layers.some(({ rows }) => rows.length > TRIAL_ROWS))
    build(
      layers.map((layer) => ({ ...layer, rows: layer.rows.slice(0, TRIAL_ROWS) })),
      false,
    );
  const results = build(layers, true);

  sources.forEach(({ path, layer }, index) => {
    report(layer.name ? `${path} (${layer.name})` : path, layer, choices[index], results[index]);
  });
  for (const path of paths) {
    const own = results.filter((_, index) => sources[index].path === path);
    const hasData = sources.some(
      (source) => source.path === path && (source.layer.rows.length > 0 || source.layer.problem),
    );
    if (!hasData || own.some((result) => result.targets.length > 0)) continue;
    const advice = own.every(({ problem }) => problem?.startsWith('No column'))
      ? ' Name the columns with --lat and --lon.'
      : '';
    throw new InputError(`${path} holds no usable targets, for the reasons above.${advice}`);
  }
  return results.flatMap((result) => result.targets);
}

async function readLayers(paths: string[]): Promise<{ path: string; layer: Layer }[]> {
  const files: NamedBytes[] = [];
  for (const name of new Set(paths.flatMap(withShapefileParts))) files.push({ name, bytes: await readBytes(name) });
  return (await readFiles(files)).flatMap((file) => {
    const path = file.name;
    if (file.kind === 'unreadable') throw new InputError(`${path}: ${file.reason}`);
    if (file.kind === 'orbits') throw new InputError(`${path} holds orbits, not targets. Give it with --orbits.`);
    if (file.kind !== 'targets') throw new InputError(`${path} is a ${file.kind} file, not a list of targets.`);
    if (file.guessedEncoding) warn(`${path} is not UTF-8, and was read as ${file.guessedEncoding}. Check the names.`);
    if (file.layers.length === 0) warn(`${path}: no targets. The file is valid, but has nothing in it.`);
    return file.layers.map((layer) => ({ path, layer }));
  });
}

function withShapefileParts(path: string): string[] {
  if (!/\.shp$/i.test(path)) return [path];
  const extensions = ['dbf', 'prj', 'cpg'].map((extension) =>
    path.endsWith('SHP') ? extension.toUpperCase() : extension,
  );
  return [path, ...extensions.map((extension) => path.slice(0, -3) + extension).filter((part) => existsSync(part))];
}

/** A layer that lacks a named column keeps its guess. */
function choiceFor(layer: Layer, headings: Headings, priorityKind?: PriorityKind): LayerChoice {
  const { columns, ...choice } = guessChoice(layer);
  for (const role of NAMEABLE_ROLES) {
    const column = headings[role] === undefined ? undefined : findColumn(layer, headings[role]);
    if (column === undefined) continue;
    columns[role] = column;
    if (role !== 'lat' && role !== 'lon') continue;
    columns.position = undefined;
    choice.answers.axes = 'as-written';
  }
  return { ...choice, columns, priorityKind };
}

function report(label: string, layer: Layer, { columns, answers }: LayerChoice, result: LayerResult): void {
  const open = result.questions.find(({ topic }) => !answers[topic]);
  if (open) throw new InputError(`${label}: ${open.cause} ${open.remedy}`);
  const used = [...POSITION_ROLES, 'name' as const, ...OPTIONAL_ROLES].flatMap((role) => {
    const column = columns[role];
    return column === undefined ? [] : [`${role} from ${quote(layer.columns[column])}`];
  });
  const details = result.problem
    ? [result.problem]
    : [
        ...(used.length > 0 ? [`Columns: ${used.join(', ')}.`] : []),
        ...result.notes,
        ...describeFindings(layer.rowNoun, result.unusable).map((line) => `Left out ${line}.`),
        ...describeFindings(layer.rowNoun, result.doubtful).map((line) => `Check ${line}.`),
      ];
  const skipped = result.unusable.length > 0 ? `, ${result.unusable.length} left out` : '';
  warn([`${label}: ${countTargets(result.targets)}${skipped}.`, ...details].join('\n  '));
}
