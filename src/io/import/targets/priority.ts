import { cellOf, isBlank, sampleOf, type Layer, type Row } from '../formats/layer';
import { decimalMarkOf, parseNumber, type DecimalMark } from '../numbers';
import { foldWords, quote } from '../text';
import type { PriorityKind } from './choices';
import { meansPriority, meansRank } from './headings';

export const DEFAULT_PRIORITY = 5;

const LEVELS: [priority: number, words: string][] = [
  [
    10,
    `red, rouge, rojo, roja, vermelho, vermelha, rot, rosso, kırmızı, merah, красный, червоний, أحمر, 红, 红色, critical, critique, crítica,
     crítico, kritisch, kritik, критический, حرج, urgent, urgente, acil, срочно, عاجل, 紧急, extreme, extrême, extremo, extrema, catastrophic,
     emergency, immediate, highest, top, very high, très haute, très élevée, très élevé, muy alta, muy alto, muito alta, muito alto, sehr hoch,
     çok yüksek, очень высокий, destroyed, completely destroyed, détruit, destruido`,
  ],
  [
    8,
    `high, haute, haut, élevée, élevé, alta, alto, hoch, yüksek, tinggi, высокий, высокая, високий, عالية, عالي, مرتفع, 高, severe, sévère, grave,
     major, highly damaged, severe damage, severely damaged, major damage`,
  ],
  [7, 'orange, amber, naranja, laranja, arancione, turuncu, oranye, оранжевый, برتقالي, 橙, 橙色, damaged'],
  [
    5,
    `medium, med, mid, moderate, normal, nominal, moyenne, moyen, modéré, modérée, media, medio, moderada, moderado, mittel, orta, sedang, средний,
     средняя, середній, متوسطة, متوسط, 中, yellow, jaune, amarillo, amarilla, amarelo, gelb, giallo, sarı, kuning, жёлтый, أصفر, 黄, 黄色,
     moderately damaged, moderate damage, possibly damaged`,
  ],
  [
    2,
    `low, basse, bas, faible, baja, bajo, baixa, baixo, bassa, niedrig, gering, düşük, rendah, низкий, низкая, низький, منخفضة, منخفض, 低, minor, routine,
     green, vert, verte, verde, grün, yeşil, hijau, зелёный, أخضر, 绿, 绿色, negligible to slight damage, minor damage, slight damage`,
  ],
  [
    1,
    'very low, lowest, minimal, negligible, très faible, muy baja, muy bajo, muito baixa, muito baixo, not affected, no damage, no visible damage',
  ],
];
const WORDS = new Map(
  LEVELS.flatMap(([priority, words]) => words.split(',').map((word) => [foldWords(word), priority])),
);
/** "P1", "#2", "3rd". */
const RANK_LABEL = /^(?:p|prio|priority|tier|#|no\.?) ?(\d+)$|^(\d+)(?:st|nd|rd|th|er|e|º|ª)$/i;

function wordPriority(text: string): number | undefined {
  return WORDS.get(foldWords(text.slice(0, 60)).replace(/^\d+ | \d+$| (?:priority|alert|risk)$/g, ''));
}

function numberIn(text: string, mark?: DecimalMark): number | undefined {
  return (
    parseNumber(text, mark) ?? parseNumber(text.replace(RANK_LABEL, '$1$2').replace(/^M[wlbs]? ?| ?%$/i, ''), mark)
  );
}

export function isPriorityValue(text: string): boolean {
  return (numberIn(text) ?? wordPriority(text)) !== undefined;
}

/** A column of priorities in the rows that became targets. */
export interface PriorityColumn {
  heading: string;
  kind: PriorityKind;
  /** Whether the user said which kind it is. */
  isKindChosen: boolean;
  cells: string[];
  numbers: (number | undefined)[];
}

export function readPriorityColumn(
  layer: Layer,
  rows: Row[],
  column: number,
  chosenKind?: PriorityKind,
): PriorityColumn {
  const heading = layer.columns[column];
  const sample = sampleOf(layer, column);
  const mark = decimalMarkOf(sample) ?? decimalMarkOf(rows.slice(0, 50).flatMap(({ cells }) => cells));
  const isRank = meansRank(heading) || (sample.length > 0 && sample.every((value) => RANK_LABEL.test(value)));
  const cells = rows.map((row) => cellOf(row, column));
  return {
    heading,
    kind: chosenKind ?? (isRank ? 'rank' : 'score'),
    isKindChosen: chosenKind !== undefined,
    cells,
    numbers: cells.map((cell) => numberIn(cell, mark)),
  };
}

export interface PriorityScale {
  /** What was done, as a sentence. */
  summary: string;
  /** A row's priority, or why it has none. */
  priorityAt(index: number): number | string;
}

/** Layers with the same column share one scale, so that a magnitude 6 weighs the same in each. */
export function priorityScale(column: PriorityColumn, all: PriorityColumn[]): PriorityScale {
  const { heading, kind, cells, numbers } = column;
  let [lowest, highest] = [Infinity, -Infinity];
  for (const other of all) {
    if (other.kind !== kind || foldWords(other.heading) !== foldWords(heading)) continue;
    for (const value of other.numbers) {
      if (value !== undefined) [lowest, highest] = [Math.min(lowest, value), Math.max(highest, value)];
    }
  }
  const isKept = kind === 'score' && meansPriority(heading) && lowest >= 1 && highest <= 10;
  const [bottom, top] = kind === 'rank' ? [highest, lowest] : [lowest, highest];
  const scaled = (value: number): number => {
    if (isKept) return value;
    // Halved first, so that the difference of two huge values stays finite.
    const share = (value / 2 - bottom / 2) / (top / 2 - bottom / 2);
    return Number.isFinite(share) ? Math.round((1 + 9 * share) * 100) / 100 : DEFAULT_PRIORITY;
  };
  const describe = (): string => {
    if (lowest > highest)
      return 'read as words: red or critical is 10, high 8, orange 7, medium or yellow 5, low or green 2';
    if (isKept)
      return `kept as it is, with 10 the highest${column.isKindChosen || highest > 5 ? '' : ' (if 1 is the highest, read it as a rank)'}`;
    if (lowest === highest) return `where every value is ${lowest}, so every target gets ${DEFAULT_PRIORITY}`;
    return `read as a ${kind}: ${top} becomes 10 and ${bottom} becomes 1`;
  };
  return {
    summary: `Priority from ${quote(heading)}, ${describe()}.`,
    priorityAt(index) {
      const [value, cell] = [numbers[index], cells[index]];
      if (value !== undefined) return scaled(value);
      return wordPriority(cell) ?? (isBlank(cell) ? `${quote(heading)} is empty` : `${quote(cell)} is not a priority`);
    },
  };
}
