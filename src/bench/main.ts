import { statSync } from 'node:fs';
import { cpus } from 'node:os';
import { basename } from 'node:path';
import { numberOption, parseArguments, readWith, warn, writeResult } from '../cli/files';
import { plannerNamed } from '../cli/plan-command';
import { PLANNER_NAMES } from '../core/planners/planner';
import { InputError } from '../core/scenario/input-error';
import { readScenario } from '../io/import/documents';
import { readAeosspCase } from './aeossp';
import { GENERATORS } from './generate';
import { JOB_FLAG, serveJob } from './job';
import { comparePlanners, measureScaling, traceQuality, type Settings, type Subject } from './suites';

const USAGE = `npm run bench -- [SCENARIO...] [options]

A scenario is a scenario file, an AEOSSP case folder, or one of the generated kinds (the default is all of them):
${Object.keys(GENERATORS).join(', ')}.

  --planner NAME       repeat for several; default: all five
  --seconds 5          each run's budget
  --seeds 1            runs of each planner; the median is shown
  --scenario-seed 1    for the generated scenarios
  --warm               plan another scenario first, so that the code is already compiled
  --out FOLDER         keep every scenario and plan
  --curve FILE.svg     instead: objective against time on the first scenario
  --scaling            instead: the first plan at ten times the targets, satellites and horizon
`;

async function loadSubject(input: string, seed: number): Promise<Subject> {
  if (Object.hasOwn(GENERATORS, input)) return { name: input, scenario: GENERATORS[input](seed) };
  const isFolder = statSync(input, { throwIfNoEntry: false })?.isDirectory();
  return {
    name: basename(input, '.json'),
    scenario: await (isFolder ? readAeosspCase(input) : readWith(input, readScenario)),
  };
}

async function bench(args: string[]): Promise<void> {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }] as const;
  const { values, positionals } = parseArguments({
    args,
    allowPositionals: true,
    options: {
      planner: { ...text, multiple: true },
      seconds: text,
      seeds: text,
      'scenario-seed': text,
      out: text,
      curve: text,
      scaling: flag,
      warm: flag,
      help: flag,
    },
  });
  if (values.help) return writeResult(USAGE);
  const settings: Settings = {
    planners: values.planner?.map(plannerNamed) ?? [...PLANNER_NAMES],
    seconds: numberOption('seconds', values.seconds, 'a number above 0', (value) => value > 0) ?? 5,
    seeds:
      numberOption('seeds', values.seeds, 'a whole number above 0', (value) => Number.isInteger(value) && value > 0) ??
      1,
    isWarm: values.warm ?? false,
    outFolder: values.out,
  };
  const seed = numberOption('scenario-seed', values['scenario-seed'], 'a whole number', Number.isInteger) ?? 1;
  await writeResult(`${cpus().length} cores, ${cpus()[0].model}, Node ${process.versions.node}\n`);
  if (values.scaling) return measureScaling(settings);
  const inputs = positionals.length > 0 ? positionals : Object.keys(GENERATORS);
  const subjects = await Promise.all(inputs.map((input) => loadSubject(input, seed)));
  return values.curve
    ? writeResult(await traceQuality(subjects[0], settings), values.curve)
    : comparePlanners(subjects, settings);
}

if (process.argv[2] === JOB_FLAG) serveJob();
else {
  bench(process.argv.slice(2)).catch((error: unknown) => {
    if (!(error instanceof InputError)) throw error;
    warn(`bench: ${error.message}`);
    process.exitCode = 2;
  });
}
