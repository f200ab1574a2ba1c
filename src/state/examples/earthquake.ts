import type { Scenario } from '../../core/scenario/schema';
import { exampleScenario, satelliteOver, targetAt } from './parts';
import { MARMARA_TOWNS } from './towns';

export const EARTHQUAKE_NAME = 'Marmara earthquake (exercise)';

const at = (time: string): string => `2027-04-12T${time}:00Z`;

/** More towns than three narrow-swath passes can take, so that they compete. */
export function earthquake(): Scenario {
  return exampleScenario({
    name: EARTHQUAKE_NAME,
    horizon: { start: at('06:00'), end: at('18:00') },
    satellites: [
      satelliteOver('Pleiades 1A', { lat: 40.7, lon: 30.4 }, at('08:34')),
      satelliteOver('SkySat-C1', { lat: 40.7, lon: 28.8 }, at('09:12')),
      satelliteOver('KOMPSAT-3A', { lat: 40.7, lon: 30.6 }, at('11:31')),
    ],
    targets: [
      ...MARMARA_TOWNS.map((town) => targetAt(town)),
      targetAt(['Osmangazi Bridge', 40.755, 29.516, 9], { deadline: at('09:00') }),
      targetAt(['Sabiha Gökçen Airport', 40.899, 29.309, 8], { deadline: at('07:30') }),
      targetAt(['Bolu Mountain Tunnel', 40.748, 31.46, 6], { maxOffNadirDeg: 15 }),
      targetAt(['Ömerli Dam', 41.063, 29.358, 5], { sensorType: 'radar' }),
    ],
  });
}
