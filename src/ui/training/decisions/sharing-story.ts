import type { SharedPass } from '../../../core/planners/tcdo/decision';
import type { Span } from '../../../core/scenario/instant';
import type { Scenario } from '../../../core/scenario/schema';
import { formatDuration } from '../../../io/presentation/time-format';
import { satelliteName } from '../../inspector/words';

const SCARCITIES: Record<SharedPass['scarcity'], string> = {
  none: 'Nothing is short, so each cluster takes what it needs.',
  time: 'Time is short, so it goes to the clusters that give most for each second.',
  angles: 'More work would mean steeper images, so a cluster must be worth that.',
  battery: 'The battery is short, so it goes to the clusters that give most for it.',
  memory: 'The memory is short, so it goes to the clusters that give most for it.',
};

export function lengthOf({ startMs, endMs }: Span): string {
  return formatDuration(Math.max(1, Math.round((endMs - startMs) / 1000)) * 1000);
}

export function howItIsShared(scenario: Scenario, pass: SharedPass): string {
  const wanted = lengthOf({ startMs: 0, endMs: pass.wantedS * 1000 });
  const outcome =
    pass.allotments.length > 0
      ? SCARCITIES[pass.scarcity]
      : 'No cluster is given time in it beforehand, so the search takes whatever still gains.';
  return `${satelliteName(scenario, pass.satelliteId)} has a pass of ${lengthOf(pass)}, and all that is wanted from it would take ${wanted}. ${outcome}`;
}
