import type { Target } from '../../core/scenario/schema';
import { sensorName } from '../presentation/wording';

export type Purpose = NonNullable<Target['purpose']>;
type Needs = Pick<Target, 'purpose' | 'maxGsdM' | 'sensorType'>;

/** What an image can be for, and what that takes. Damage is read from colour and shadow, so a radar will not do for it. */
export const PURPOSES: Record<Purpose, { label: string; maxGsdM: number; sensorType?: string }> = {
  buildings: { label: 'Building damage', maxGsdM: 1, sensorType: 'visible' },
  roads: { label: 'Roads and landslides', maxGsdM: 4, sensorType: 'visible' },
  extent: { label: 'Flood or fire extent', maxGsdM: 30 },
};

/** The fields to spread over a target. Without a purpose they are all undefined, which lets any image do. */
export function purposeFields(purpose: Purpose | undefined): Needs {
  const needs = purpose && PURPOSES[purpose];
  return { purpose, maxGsdM: needs?.maxGsdM, sensorType: needs?.sensorType };
}

/** "1 m or sharper, optical" */
export function describeNeeds({ maxGsdM, sensorType }: Needs): string {
  const sensor = sensorName(sensorType ?? 'optical or radar');
  return `${maxGsdM ? `${maxGsdM} m or sharper` : 'Any resolution'}, ${sensor}`;
}
