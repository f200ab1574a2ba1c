import type { Obstacle } from '../../core/plan/explanation';
import type { Span } from '../../core/scenario/instant';
import { formatCount } from '../../core/scenario/limits';
import { displayName } from '../../core/scenario/names';
import type { Scenario } from '../../core/scenario/schema';
import type { TimeFormat } from '../../io/presentation/time-format';
import { findById } from '../../state/lookup';

export const OBSTACLE_LABELS: Record<Obstacle, string> = {
  'no-satellite': 'No satellites',
  sensor: 'Wrong sensor',
  'out-of-reach': 'Never in reach',
  'too-oblique': 'Too oblique',
  'too-brief': 'Too brief',
  dark: 'Dark',
  'before-release': 'Before its release',
  'past-deadline': 'Past its deadline',
  'already-flown': 'Already flown',
  'out-of-service': 'Out of service',
  forbidden: 'Forbidden',
  failed: 'Image failed',
  battery: 'Battery',
  'crowded-out': 'Crowded out',
  'not-chosen': 'Not chosen',
};

export function formatDegrees(angleDeg: number): string {
  return `${Math.round(angleDeg) || 0}°`;
}

export function formatResolution(resolutionM: number | undefined): string | undefined {
  return resolutionM === undefined ? undefined : `${resolutionM.toFixed(resolutionM < 10 ? 2 : 0)} m`;
}

export function formatSurface(surfaceKm2: number): string {
  if (surfaceKm2 < 0.1) return `${formatCount(Math.ceil(surfaceKm2 * 1e6))} m²`;
  return `${surfaceKm2 < 100 ? surfaceKm2.toFixed(1) : formatCount(Math.round(surfaceKm2))} km²`;
}

/** "6 Feb 08:14–08:17 UTC"; the day and the zone are repeated only if they change. */
export function formatPeriod(format: TimeFormat, { startMs, endMs }: Span): string {
  if (format.day(startMs) !== format.day(endMs) || format.label(startMs) !== format.label(endMs)) {
    return `${format.dayTime(startMs, 'minute')} to ${format.dayTime(endMs, 'minute')}`;
  }
  const precision = endMs - startMs < 600_000 ? 'second' : 'minute';
  return `${format.day(startMs)} ${format.clock(startMs, precision)}–${format.time(endMs, precision)}`;
}

export function satelliteName({ satellites }: Scenario, id: string): string {
  return displayName(findById(satellites, id) ?? { id });
}

/** "İzmit, Gölcük and 4 more", highest priority first. */
export function nameTargets({ targets }: Pick<Scenario, 'targets'>, ids: readonly string[], mostNamed = 2): string {
  const names = ids
    .flatMap((id) => findById(targets, id) ?? [])
    .sort((a, b) => b.priority - a.priority)
    .map(displayName);
  if (names.length <= 1) return names[0] ?? 'no target';
  const named = names.slice(0, Math.min(mostNamed, names.length - 1));
  const rest = names.length <= mostNamed ? names.at(-1) : `${formatCount(names.length - named.length)} more`;
  return `${named.join(', ')} and ${rest}`;
}
