import { displayName } from '../../../core/scenario/names';
import type { Target } from '../../../core/scenario/schema';
import { priorityColour, priorityInk, satelliteColour } from '../../presentation/palette';
import { rounded } from '../fields';
import { markup, type Content, type Markup } from '../markup';
import type { Task } from '../tasks';
import type { Subject } from './subject';

/** Drawings are laid out at this width, and scaled to the page. */
export const DRAWING_WIDTH = 800;

export interface Column<Row> {
  heading: string;
  cell: (row: Row) => Content;
  /** `figure`: right-aligned. `brief`: never wrapped. */
  kind?: 'figure' | 'brief';
}

export function table<Row>(columns: Column<Row>[], rows: Row[]): Markup {
  const classOf = ({ kind }: Column<Row>): Content => kind && markup` class="${kind}"`;
  const head = columns.map((column) => markup`<th scope="col"${classOf(column)}>${column.heading}</th>`);
  const body = rows.map(
    (row) => markup`\n<tr>${columns.map((column) => markup`<td${classOf(column)}>${column.cell(row)}</td>`)}</tr>`,
  );
  return markup`<table><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
}

export function section(title: string, lead: Content, body: Content): Markup {
  return markup`\n<section><h2>${title}</h2>${lead ? markup`<p class="lead">${lead}</p>` : ''}${body}</section>`;
}

/** Keeps right-to-left text from reordering its neighbours. */
export function nameOf(item: { id: string; name?: string }): Markup {
  return markup`<bdi>${displayName(item)}</bdi>`;
}

export function priorityChip({ priority }: Target, { topPriority }: Subject): Markup {
  const [fill, ink] = [priorityColour(priority, topPriority), priorityInk(priority, topPriority)];
  return markup`<span class="chip" style="background:${fill};color:${ink}">${rounded(priority, 1)}</span>`;
}

export function satelliteLabel({ satellite, satelliteIndex }: Pick<Task, 'satellite' | 'satelliteIndex'>): Markup {
  return markup`<i class="swatch" style="background:${satelliteColour(satelliteIndex)}"></i>${nameOf(satellite)}`;
}

export function joined(items: Content[], separator: Content = ', '): Content {
  return items.map((item, index) => [index > 0 && separator, item]);
}

export function imageLinks(observationIds: string[], { taskOf }: Subject): Content {
  const numbers = observationIds.flatMap((id) => taskOf.get(id)?.number ?? []);
  return joined(numbers.map((number) => markup`<a href="#image-${number}">${number}</a>`));
}

export function legend(entries: [symbol: Markup, meaning: Content][]): Markup {
  const items = entries.map(
    ([symbol, meaning]) => markup`<li><svg viewBox="-7 -7 14 14" aria-hidden="true">${symbol}</svg>${meaning}</li>`,
  );
  return markup`<ul class="legend">${items}</ul>`;
}

export function shortened(text: string, length: number): string {
  const characters = Array.from(text);
  return characters.length > length ? `${characters.slice(0, length - 1).join('')}…` : text;
}

export const px = (value: number): number => rounded(value, 1);
