import type { Target } from '../../../core/scenario/schema';
import { countOf } from '../../presentation/wording';
import type { Finding } from '../findings';
import { cellOf, isBlank, type Layer, type Row } from '../formats/layer';
import { cleanText } from '../text';
import { idIssuer } from '../unique-ids';
import type { LayerChoice, PriorityKind, Remarks } from './choices';
import { guessColumns, listColumns } from './columns';
import { optionalFieldsReader, type OptionalFields } from './optional-fields';
import { readPlaces, type Place } from './places';
import { positionReader } from './position-cells';
import { DEFAULT_PRIORITY, priorityScale, readPriorityColumn, type PriorityColumn } from './priority';

export interface LayerResult extends Remarks {
  targets: Target[];
  /** Why the whole layer gives nothing. */
  problem?: string;
  /** Rows, or parts of rows, that were left out. */
  unusable: Finding[];
  /** Rows that became targets but deserve a look. */
  doubtful: Finding[];
  priorityKind?: PriorityKind;
}

interface UsableRow {
  row: Row;
  places: Place[];
  fields: OptionalFields;
}

interface Draft {
  result: LayerResult;
  usable: UsableRow[];
  priorities?: PriorityColumn;
}

export function guessChoice(layer: Layer): LayerChoice {
  return { included: true, columns: guessColumns(layer), answers: {} };
}

/** Turns layers into targets, one result for each. Ids differ from each other and from `takenIds`. */
export function buildTargets(layers: Layer[], choices: LayerChoice[], takenIds: Iterable<string> = []): LayerResult[] {
  const drafts = layers.map((layer, index) => draftLayer(layer, choices[index]));
  const priorityColumns = drafts.flatMap(({ priorities }, index) =>
    priorities && choices[index].included ? [priorities] : [],
  );
  const taken = new Set(takenIds);
  const issueId = idIssuer(taken);
  let serial = 0;
  const serialId = (): string => {
    while (taken.has(`t${++serial}`));
    return `t${serial}`;
  };

  return drafts.map(({ result, usable, priorities }, index) => {
    const { columns, included } = choices[index];
    const scale = priorities && priorityScale(priorities, included ? priorityColumns : [priorities]);
    let renamed = 0;
    usable.forEach(({ row, places, fields }, at) => {
      const reading = scale?.priorityAt(at) ?? DEFAULT_PRIORITY;
      if (typeof reading === 'string')
        result.doubtful.push({ number: row.number, reason: `${reading}, so the priority is ${DEFAULT_PRIORITY}` });
      const priority = typeof reading === 'string' ? DEFAULT_PRIORITY : reading;
      const [givenId, name] = [textOf(row, columns.id), textOf(row, columns.name)];
      for (const place of places) {
        const id = included ? issueId(givenId || serialId()) : givenId;
        if (givenId && id !== givenId) renamed++;
        result.targets.push({ id, ...(name && { name }), priority, ...place, ...fields });
      }
    });
    if (usable.length > 0)
      result.notes.unshift(scale?.summary ?? `No priority column, so every target gets ${DEFAULT_PRIORITY}.`);
    if (renamed > 0) result.notes.push(`${countOf(renamed, 'repeated id')} got a suffix such as "-2".`);
    return { ...result, priorityKind: priorities?.kind };
  });
}

function textOf(row: Row, column: number | undefined): string {
  const cell = cellOf(row, column);
  // Nan is a town in Thailand, and NA a region's code; neither is a missing value here.
  return !cell || (isBlank(cell) && !/^(?:Nan|NA|Na|Nil)$/.test(cell)) ? '' : cleanText(cell);
}

function draftLayer(layer: Layer, choice: LayerChoice): Draft {
  const result: LayerResult = { targets: [], unusable: [], doubtful: [], notes: [], questions: [] };
  const reader = positionReader(layer, choice, result);
  if (layer.problem || layer.rows.length === 0 || !reader) {
    const lack = layer.rows.length === 0 ? `It has no ${layer.rowNoun}s of data.` : missingColumns(layer, choice);
    return { result: { ...result, problem: layer.problem ?? lack }, usable: [] };
  }
  const readFields = optionalFieldsReader(layer, choice, result);
  const usable: UsableRow[] = [];
  readPlaces(layer, reader, choice, result).forEach(({ places, problem, doubt }, index) => {
    const row = layer.rows[index];
    const { number } = row;
    if (problem)
      result.unusable.push({ number, reason: places.length > 0 ? `one part is left out: ${problem}` : problem });
    if (places.length === 0) return;
    const reading = readFields(row);
    if (reading.problem) return void result.unusable.push({ number, reason: reading.problem });
    for (const reason of [doubt, reading.doubt]) if (reason) result.doubtful.push({ number, reason });
    usable.push({ row, places, fields: reading.fields });
  });
  const column = choice.columns.priority;
  const rows = usable.map(({ row }) => row);
  return {
    result,
    usable,
    priorities: column === undefined ? undefined : readPriorityColumn(layer, rows, column, choice.priorityKind),
  };
}

function missingColumns(layer: Layer, { columns: { lat, lon } }: LayerChoice): string {
  const lacking = lat !== undefined ? 'longitude' : lon !== undefined ? 'latitude' : 'latitude and longitude';
  return `No column was recognised as ${lacking}. The columns are ${listColumns([layer])}.`;
}

/** "286 points and 2 areas". */
export function countTargets(targets: Target[]): string {
  const areas = targets.reduce((sum, { area }) => sum + (area ? 1 : 0), 0);
  const parts = [
    targets.length > areas && countOf(targets.length - areas, 'point'),
    areas > 0 && countOf(areas, 'area'),
  ];
  return parts.filter(Boolean).join(' and ') || 'no targets';
}
