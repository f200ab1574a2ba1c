import { areaKm2, type Position } from '../../../core/scenario/area';
import type { Scenario } from '../../../core/scenario/schema';
import { TimeFormat } from '../../presentation/time-format';
import { formatPlace, formatResolution, formatSurface } from '../../presentation/units';
import { countOf, formatPercent, sensorName } from '../../presentation/wording';
import {
  degrees,
  deliveryText,
  joined,
  nameOf,
  page,
  section,
  table,
  warningBox,
  type Column,
} from '../briefing/parts';
import { rounded } from '../fields';
import { markup, type Content } from '../markup';
import { lookSide, neededResolutionM, type Task } from '../tasks';
import type { Order } from './orders';

/** Operators work in UTC, wherever the analyst is. */
const UTC = new TimeFormat('UTC');

const fullTime = (timeMs: number): string => `${UTC.date(timeMs)} ${UTC.time(timeMs, 'minute')}`;
const aside = (text: Content): Content => text && markup`<br><span class="muted">${text}</span>`;

function areaCell({ footprint: { centre, outline } }: Task): Content {
  const closed: Position[] = [...outline, outline[0]];
  const surface = outline.length > 2 && formatSurface(areaKm2({ type: 'Polygon', coordinates: [closed] }));
  return [formatPlace({ lon: centre[0], lat: centre[1] }), aside(surface)];
}

function anglesCell(task: Task): Content {
  const [{ rollDeg, pitchDeg, offNadirDeg }, side] = [task.observation, lookSide(task)];
  return [
    `${degrees(offNadirDeg)} off-nadir${side ? `, ${side}` : ''}`,
    aside(`roll ${degrees(rollDeg)}, pitch ${degrees(pitchDeg)}`),
  ];
}

function resolutionCell(task: Task): Content {
  const neededM = neededResolutionM(task);
  return [formatResolution(task.resolutionM) ?? 'Unknown', aside(neededM !== undefined && `${neededM} m needed`)];
}

const COLUMNS: Column<Task>[] = [
  { heading: 'Strip', kind: 'brief', cell: ({ number }) => markup`<b>${number}</b>` },
  { heading: 'Priority', kind: 'brief', cell: ({ targets }) => targets.length > 0 && rounded(targets[0].priority, 1) },
  {
    heading: 'Window, UTC',
    kind: 'brief',
    cell: ({ startMs, endMs }) => [UTC.clock(startMs, 'tenth'), aside(`to ${UTC.clock(endMs, 'tenth')}`)],
  },
  { heading: 'Area and its centre', kind: 'brief', cell: areaCell },
  { heading: 'Angles', kind: 'brief', cell: anglesCell },
  { heading: 'Resolution', kind: 'brief', cell: resolutionCell },
  { heading: 'Must include', cell: ({ targets }) => joined(targets.map(nameOf), ' · ') },
];

function orderSection({ satellite, tasks, orderByMs, deliveredMs, clearChance }: Order): Content {
  const facts = [
    markup`<b>Order by ${fullTime(orderByMs)}</b>`,
    [sensorName(satellite.sensor.type), satellite.profile?.mode && `, ${satellite.profile.mode} mode`],
    deliveredMs !== undefined && `delivery expected by ${deliveryText(UTC, deliveredMs)}`,
    clearChance < 1 && `${formatPercent(clearChance)} chance of a clear sky`,
  ];
  const title = [nameOf(satellite), `, ${fullTime(tasks[0].startMs)}`];
  return section(title, joined(facts.filter(Boolean), ' · '), table(COLUMNS, tasks));
}

/** One operator's orders, as a page to send. It says nothing of the other operators'. */
export function requestPage({ name, hazard, weather }: Scenario, orders: Order[], warnings: string[]): string {
  const [{ operator, orderByMs }] = orders;
  const stripCount = orders.reduce((count, { tasks }) => count + tasks.length, 0);
  const event = hazard && hazard.name !== name && ['In response to ', nameOf({ id: hazard.name }), '. '];
  return page(`${name} – request to ${operator}`, [
    markup`<header><p class="kicker">Imaging request to <bdi>${operator}</bdi></p><h1 dir="auto">${name}</h1>
<p class="lead">${event}${countOf(stripCount, 'strip')} on ${countOf(orders.length, 'pass', 'passes')}. The first must be ordered by <b>${fullTime(orderByMs)}</b>.</p>
<p>Please confirm each strip, or offer the nearest that you can. Their outlines are in strips.kml and strips.geojson, under the same numbers. A higher priority matters more. Positive roll looks right of the track, and positive pitch ahead.</p>
${warningBox(warnings)}</header>`,
    orders.map(orderSection),
    weather?.source && markup`<p class="muted">${weather.source}</p>`,
  ]);
}
