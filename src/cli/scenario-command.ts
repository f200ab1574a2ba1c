import { parse } from 'node:path';
import { parseScenario } from '../core/plan/parse-scenario';
import { InputError } from '../core/scenario/input-error';
import { toIso } from '../core/scenario/instant';
import { LIMITS } from '../core/scenario/limits';
import { findDateOrder, parseDate } from '../io/import/dates';
import { numberOption, parseArguments, writeResult } from './files';
import { readSatellites } from './scenario-satellites';
import { readTargets } from './scenario-targets';

const OPTIONS = {
  targets: { type: 'string', multiple: true },
  orbits: { type: 'string', multiple: true },
  satellite: { type: 'string', multiple: true },
  start: { type: 'string' },
  hours: { type: 'string' },
  lat: { type: 'string' },
  lon: { type: 'string' },
  name: { type: 'string' },
  priority: { type: 'string' },
  'priority-kind': { type: 'string' },
  out: { type: 'string' },
} as const;

/** `tcdo scenario`: builds a scenario from target files and an orbit file. */
export async function scenarioCommand(args: string[]): Promise<number> {
  const { values } = parseArguments({ args: repeatTargetsFlag(args), options: OPTIONS });
  const { targets: targetPaths, orbits: orbitPaths, start, lat, lon, name, priority } = values;
  if (!targetPaths || !orbitPaths || start === undefined) {
    const missing = (['targets', 'orbits', 'start'] as const).filter((flag) => values[flag] === undefined);
    throw new InputError(`tcdo scenario needs ${missing.map((flag) => `--${flag}`).join(' and ')}. See tcdo --help.`);
  }
  const priorityKind = values['priority-kind'];
  if (priorityKind !== undefined && priorityKind !== 'score' && priorityKind !== 'rank') {
    throw new InputError(`--priority-kind must be score or rank, but is "${priorityKind}".`);
  }
  const horizon = horizonOf(start, values.hours);
  const targets = await readTargets(targetPaths, { lat, lon, name, priority }, priorityKind);
  const satellites = await readSatellites(orbitPaths, values.satellite ?? [], horizon);
  const scenario = parseScenario({
    format: 'tcdo-scenario',
    version: 1,
    name: parse(targetPaths[0]).name,
    horizon,
    satellites,
    targets,
  });
  await writeResult(`${JSON.stringify(scenario, undefined, 2)}\n`, values.out);
  return 0;
}

/** `--targets a b` becomes `--targets a --targets b`, which is the only form that `parseArgs` knows. */
function repeatTargetsFlag(args: string[]): string[] {
  let flag = '';
  return args.flatMap((arg, index) => {
    if (arg.startsWith('-')) flag = arg.split('=')[0];
    return flag === '--targets' && !arg.startsWith('-') && args[index - 1] !== flag ? [flag, arg] : [arg];
  });
}

function horizonOf(start: string, hoursText: string | undefined): { start: string; end: string } {
  const { order, ambiguous } = findDateOrder([start]);
  const startMs = ambiguous ? undefined : parseDate(start.trim(), order);
  if (startMs === undefined) {
    throw new InputError(`--start must be a time such as 2026-03-01 or 2026-03-01T06:00:00Z, but is "${start}".`);
  }
  const mostHours = LIMITS.horizonDays * 24;
  const wanted = `above 0 and at most ${mostHours} (the limit is ${LIMITS.horizonDays} days)`;
  const hours = numberOption('hours', hoursText, wanted, (value) => value > 0 && value <= mostHours) ?? 24;
  return { start: toIso(startMs), end: toIso(startMs + hours * 3_600_000) };
}
