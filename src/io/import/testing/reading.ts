import { describeFindings } from '../findings';
import { readFiles } from '../read-files';
import { buildTargets, guessChoice } from '../targets/build';
import type { LayerChoice } from '../targets/choices';
import { toBytes, type Content } from './files';

export async function read(content: Content, name = 'file') {
  return (await readFiles([{ name, bytes: toBytes(content) }]))[0];
}

export async function refusal(content: Content) {
  const file = await read(content);
  return file.kind === 'unreadable' ? file.reason : `read as ${file.kind}`;
}

/** Imports every layer with the guessed columns. */
export async function importTargets(content: Content, change: Partial<LayerChoice> = {}) {
  const file = await read(content);
  if (file.kind !== 'targets') throw new Error(JSON.stringify(file));
  const results = buildTargets(
    file.layers,
    file.layers.map((layer) => ({ ...guessChoice(layer), ...change })),
  );
  const findings = (list: 'unusable' | 'doubtful') =>
    results.flatMap((result, index) => describeFindings(file.layers[index].rowNoun, result[list]));
  return {
    layers: file.layers,
    results,
    targets: results.flatMap(({ targets }) => targets),
    notes: results.flatMap(({ notes }) => notes).join(' '),
    questions: results.flatMap(({ questions }) => questions),
    unusable: findings('unusable'),
    doubtful: findings('doubtful'),
  };
}
