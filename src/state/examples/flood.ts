import { orbitOver } from '../../core/astro/nominal-orbit';
import { toMs } from '../../core/scenario/instant';
import type { Scenario, ScenarioInput, Target } from '../../core/scenario/schema';
import { exampleScenario, satelliteOver, targetAt } from './parts';
import { SINDH_TOWNS } from './towns';

export const FLOOD_NAME = 'Indus flood (exercise)';

const at = (time: string): string => `2027-08-28T${time}:00Z`;

const RADAR: ScenarioInput['satellites'][number] = {
  id: 'radar',
  name: 'Radar (generic)',
  orbit: { circular: orbitOver({ lat: 27, lon: 71.4 }, toMs(at('17:05')), 560) },
  sensor: { type: 'radar', fovDeg: 2.5, minDurationS: 3, maxDurationS: 30, minOffNadirDeg: 15, nadirGsdM: 3 },
  agility: { maxRateDegS: 1.5, maxAccelDegS2: 0.4, settleS: 4, maxPitchDeg: 25, maxOffNadirDeg: 45 },
};

const UPPER_SINDH_TOWNS = SINDH_TOWNS.filter(([, lat]) => lat > 26.3);
const UNDER_CLOUD = ['Jacobabad', 'Usta Muhammad', 'Thul', 'Kandhkot', 'Ghotki'];

/** An invented outline of flood water on the right bank of the Indus. */
const FLOODED_PLAIN: Target = {
  id: 'manchar-flood-plain',
  name: 'Lake Manchar flood plain',
  priority: 10,
  area: {
    type: 'Polygon',
    coordinates: [
      [
        [67.58, 26.38],
        [67.74, 26.34],
        [67.82, 26.46],
        [67.72, 26.62],
        [67.74, 26.84],
        [67.68, 27.02],
        [67.52, 27.04],
        [67.45, 26.86],
        [67.5, 26.66],
        [67.49, 26.5],
        [67.58, 26.38],
      ],
    ],
  },
};

/** An area that takes several strips, and a night in which only the radar sees. */
export function flood(): Scenario {
  return exampleScenario({
    name: FLOOD_NAME,
    horizon: { start: at('03:00'), end: at('21:00') },
    satellites: [
      satelliteOver('Pleiades 1B', { lat: 27, lon: 67.2 }, at('06:10')),
      satelliteOver('KOMPSAT-3', { lat: 27, lon: 69.6 }, at('08:55')),
      RADAR,
    ],
    targets: [
      FLOODED_PLAIN,
      ...UPPER_SINDH_TOWNS.map((town) => targetAt(town, UNDER_CLOUD.includes(town[0]) ? { sensorType: 'radar' } : {})),
      targetAt(['Sukkur Barrage', 27.68, 68.846, 9], { deadline: at('07:00') }),
      targetAt(['Guddu Barrage', 28.419, 69.713, 7], { sensorType: 'radar' }),
      targetAt(['Mohenjo-daro', 27.325, 68.136, 6], { release: at('15:00'), sensorType: 'visible' }),
      targetAt(['Hamal Lake', 27.44, 67.63, 6], { release: at('08:00') }),
      targetAt(['Sukkur Airport', 27.722, 68.792, 6], { deadline: at('05:00') }),
    ],
  });
}
