import { orbitOver, sunSynchronousOrbit } from '../core/astro/nominal-orbit';
import { RADIANS } from '../core/astro/vector';
import { parseScenario } from '../core/plan/parse-scenario';
import { Random } from '../core/planners/random';
import { KM_PER_DEGREE, wrapLongitude, type LatLon } from '../core/scenario/area';
import { toIso, toMs } from '../core/scenario/instant';
import type { Scenario, ScenarioInput } from '../core/scenario/schema';

const START_MS = toMs('2027-03-20T00:00:00Z');
const HOUR_MS = 3_600_000;

type SatelliteInput = ScenarioInput['satellites'][number];
type TargetInput = ScenarioInput['targets'][number];

/** Towns in disaster regions, under push-broom satellites. */
export interface TownsRecipe {
  targets: number;
  satellites: number;
  regions: number;
  hours: number;
  deadlineShare: number;
}

const RECIPES = {
  'one-pass': { targets: 200, satellites: 1, regions: 1, hours: 24, deadlineShare: 0 },
  regional: { targets: 300, satellites: 4, regions: 1, hours: 24, deadlineShare: 0 },
  'multi-region': { targets: 1000, satellites: 6, regions: 3, hours: 24, deadlineShare: 0.15 },
  'ten-thousand': { targets: 10_000, satellites: 20, regions: 12, hours: 24, deadlineShare: 0 },
} satisfies Record<string, TownsRecipe>;

export const GENERATORS: Record<string, (seed: number) => Scenario> = {
  ...Object.fromEntries(
    Object.entries(RECIPES).map(([name, recipe]) => [name, (seed: number) => townsScenario(name, recipe, seed)]),
  ),
  worldwide: worldwideScenario,
  areas: areasScenario,
};

function assemble(name: string, hours: number, fields: Partial<ScenarioInput>): Scenario {
  const horizon = { start: toIso(START_MS), end: toIso(START_MS + hours * HOUR_MS) };
  return parseScenario({ format: 'tcdo-scenario', version: 1, name, horizon, ...fields });
}

function gaussian(random: Random): number {
  return Math.sqrt(-2 * Math.log(1 - random.next())) * Math.cos(2 * Math.PI * random.next());
}

function offset({ lat, lon }: LatLon, eastKm: number, northKm: number): LatLon {
  return {
    lat: lat + northKm / KM_PER_DEGREE,
    lon: wrapLongitude(lon + eastKm / (KM_PER_DEGREE * Math.cos(lat * RADIANS))),
  };
}

function randomRegion(random: Random): LatLon {
  return { lat: random.between(-40, 45), lon: random.between(-30, 130) };
}

/** Passes within reach of a region between mid-morning and early afternoon. */
function pushbroom(index: number, region: LatLon, random: Random): SatelliteInput {
  const passMs = START_MS + (random.between(9.5, 13.5) - region.lon / 15) * HOUR_MS;
  return {
    id: `sat-${index + 1}`,
    orbit: { circular: orbitOver(offset(region, random.between(-250, 250), 0), passMs, random.between(610, 770)) },
    sensor: { fovDeg: random.between(1.25, 1.7), minDurationS: 2, maxDurationS: 30, minSunElevationDeg: 10 },
    agility: { maxRollDeg: 45, maxPitchDeg: 45, maxOffNadirDeg: 50, maxRateDegS: 3, maxAccelDegS2: 1, settleS: 1 },
    power: { capacityWh: 2000, initialWh: 1500, reserveWh: 400, baseW: 450, imagingW: 600, slewW: 300, solarW: 1000 },
  };
}

export function townsScenario(name: string, recipe: TownsRecipe, seed: number): Scenario {
  const random = new Random(seed);
  const regions = Array.from({ length: recipe.regions }, () => randomRegion(random));
  const satellites = Array.from({ length: recipe.satellites }, (_, index) =>
    pushbroom(index, regions[index % regions.length], random),
  );
  const inRegion = (): LatLon => offset(random.pick(regions), random.between(-280, 280), random.between(-280, 280));
  const towns = Array.from({ length: Math.ceil(recipe.targets / 14) }, () => ({
    centre: inRegion(),
    spreadKm: random.between(3, 14),
    priority: random.between(2, 9),
  }));
  const targets = Array.from({ length: recipe.targets }, (_, index): TargetInput => {
    const { centre, spreadKm, priority } = random.pick(towns);
    const place =
      random.next() < 0.05 ? inRegion() : offset(centre, spreadKm * gaussian(random), spreadKm * gaussian(random));
    const deadline = random.next() < recipe.deadlineShare ? toIso(START_MS + (recipe.hours / 2) * HOUR_MS) : undefined;
    return {
      id: `t${index + 1}`,
      ...place,
      priority: Math.min(10, Math.max(1, Math.round(priority + 2 * gaussian(random)))),
      deadline,
    };
  });
  return assemble(name, recipe.hours, { satellites, targets });
}

/** Slow staring satellites with small batteries, one target at a time, on a time grid and with short windows. */
function worldwideScenario(seed: number): Scenario {
  const random = new Random(seed);
  const hours = 12;
  const satellites = Array.from({ length: 20 }, (_, index): SatelliteInput => ({
    id: `sat-${index + 1}`,
    orbit: {
      circular: sunSynchronousOrbit(random.between(550, 750), random.between(0, 24), random.between(0, 360), START_MS),
    },
    sensor: { mode: 'stare', fovDeg: 0, minDurationS: 5 },
    agility: {
      model: 'eigenaxis',
      maxOffNadirDeg: 30,
      maxRateDegS: random.between(1, 2),
      maxAccelDegS2: 0.3,
      settleS: 3,
      maxTrackRateDegS: 10,
    },
    power: { capacityWh: 1200, initialWh: 600, baseW: 25, imagingW: 450, slewW: 250, solarW: 100 },
  }));
  const hotspots = Array.from({ length: 60 }, () => ({ lat: random.between(-55, 65), lon: random.between(-180, 180) }));
  const targets = Array.from({ length: 3000 }, (_, index): TargetInput => {
    const releaseMs = START_MS + random.below((hours - 3) * 12) * 300_000;
    return {
      id: `t${index + 1}`,
      ...offset(random.pick(hotspots), 300 * gaussian(random), 300 * gaussian(random)),
      priority: 1 + random.below(5),
      release: toIso(releaseMs),
      deadline: toIso(releaseMs + 3 * HOUR_MS),
      durationS: 15 + 5 * random.below(8),
    };
  });
  return assemble('worldwide', hours, {
    timeStepS: 5,
    objective: { response: 0, coverage: 1, obliquePenalty: 0 },
    satellites,
    targets,
  });
}

function areasScenario(seed: number): Scenario {
  const random = new Random(seed);
  const region = randomRegion(random);
  const satellites = [0, 1].map((index) => pushbroom(index, region, random));
  const targets = Array.from({ length: 4 }, (_, index): TargetInput => {
    const centre = offset(region, random.between(-200, 200), random.between(-200, 200));
    const radiusKm = random.between(12, 40);
    const ring = Array.from({ length: 20 }, (_unused, corner): [number, number] => {
      const [outKm, angleRad] = [radiusKm * random.between(0.7, 1.2), (2 * Math.PI * corner) / 20];
      const { lat, lon } = offset(centre, outKm * Math.cos(angleRad), outKm * Math.sin(angleRad));
      return [lon, lat];
    });
    return {
      id: `area-${index + 1}`,
      priority: 4 + random.below(7),
      area: { type: 'Polygon', coordinates: [[...ring, ring[0]]] },
    };
  });
  return assemble('areas', 24, { satellites, targets });
}
