import { z } from 'zod';
import { toMs } from './instant';

// Zod's compiled parsers need eval, which the app's Content-Security-Policy forbids.
z.config({ jitless: true });

export const instantSchema = z
  .string()
  .refine((text) => Number.isFinite(toMs(text)), 'must be an ISO 8601 time such as 2026-03-01T06:00:00Z');

const id = z.string().min(1);
const positive = z.number().positive();
const nonNegative = z.number().min(0);
const latitude = z.number().min(-90).max(90);
const longitude = z.number().min(-180).max(180);
const altitudeM = z.number().min(-11_000).max(20_000);
const angleLimit = z.number().min(0).max(90);
const period = { start: instantSchema, end: instantSchema };

/** Space-Track writes every OMM number as a string. */
const ommNumber = (range: z.ZodNumber): z.ZodType<number> =>
  z.preprocess((value) => (typeof value === 'string' && value.trim() && !Number.isNaN(+value) ? +value : value), range);

const ommSchema = z.looseObject({
  EPOCH: instantSchema,
  MEAN_MOTION: ommNumber(positive),
  ECCENTRICITY: ommNumber(z.number().min(0).lt(1)),
  INCLINATION: ommNumber(z.number().min(0).max(180)),
  RA_OF_ASC_NODE: ommNumber(z.number()),
  ARG_OF_PERICENTER: ommNumber(z.number()),
  MEAN_ANOMALY: ommNumber(z.number()),
  BSTAR: ommNumber(z.number()),
});

const circularSchema = z.strictObject({
  altitudeKm: z.number().min(100).max(50_000),
  inclinationDeg: z.number().min(0).max(180),
  raanDeg: z.number(),
  argLatDeg: z.number(),
  epoch: instantSchema,
});

const orbitSchema = z
  .strictObject({
    tle: z.tuple([z.string(), z.string()]).optional(),
    omm: ommSchema.optional(),
    circular: circularSchema.optional(),
  })
  .refine(
    (orbit) => Object.values(orbit).filter(Boolean).length === 1,
    'must have exactly one of tle, omm and circular',
  );

const sensorSchema = z.strictObject({
  type: z.string().min(1).default('visible'),
  mode: z.enum(['pushbroom', 'stare']).default('pushbroom'),
  fovDeg: z.number().min(0).lt(180),
  minDurationS: positive,
  maxDurationS: positive.optional(),
  minSunElevationDeg: z.number().min(-90).max(90).optional(),
  minOffNadirDeg: angleLimit.default(0),
  nadirGsdM: positive.optional(),
});

const agilitySchema = z.strictObject({
  model: z.enum(['per-axis', 'eigenaxis']).default('per-axis'),
  maxRateDegS: positive,
  maxAccelDegS2: positive.optional(),
  settleS: nonNegative.default(0),
  maxRollDeg: angleLimit.optional(),
  maxPitchDeg: angleLimit.optional(),
  maxOffNadirDeg: angleLimit.optional(),
  maxTrackRateDegS: positive.optional(),
  flywheel: z
    .strictObject({
      rollInertiaKgM2: positive,
      pitchInertiaKgM2: positive,
      maxTorqueNm: positive,
      dampingNms: nonNegative.default(0),
    })
    .optional(),
});

const powerSchema = z.strictObject({
  capacityWh: positive,
  initialWh: nonNegative,
  reserveWh: nonNegative.default(0),
  baseW: nonNegative,
  imagingW: nonNegative,
  slewW: nonNegative,
  slewWhPerDeg: nonNegative.default(0),
  solarW: nonNegative,
  efficiency: z.number().positive().max(1).default(1),
});

const satelliteSchema = z.strictObject({
  id,
  name: z.string().optional(),
  orbit: orbitSchema,
  sensor: sensorSchema,
  agility: agilitySchema,
  power: powerSchema.optional(),
  /** Where the figures came from. `published` lists paths such as "sensor.fovDeg"; every other figure is assumed. */
  profile: z
    .strictObject({ name: z.string(), generic: z.boolean().optional(), published: z.array(z.string()) })
    .optional(),
  /** Periods out of service, in which it takes no image. */
  outages: z.array(z.strictObject(period)).optional(),
});

const position = z.tuple([z.number().min(-360).max(360), latitude], z.number());
const polygon = z.array(z.array(position).min(3)).min(1);
const bbox = z.array(z.number()).optional();
const areaSchema = z.discriminatedUnion('type', [
  z.strictObject({ type: z.literal('Polygon'), coordinates: polygon, bbox }),
  z.strictObject({ type: z.literal('MultiPolygon'), coordinates: z.array(polygon).min(1), bbox }),
]);

const targetSchema = z.strictObject({
  id,
  name: z.string().optional(),
  priority: positive,
  lat: latitude.optional(),
  lon: longitude.optional(),
  area: areaSchema.optional(),
  altM: altitudeM.optional(),
  release: instantSchema.optional(),
  deadline: instantSchema.optional(),
  durationS: nonNegative.optional(),
  sensorType: z.string().min(1).optional(),
  maxOffNadirDeg: angleLimit.optional(),
  /** Planned ahead of any number of other targets. It does not change the score. */
  mustHave: z.boolean().optional(),
});

export const observationSchema = z.strictObject({
  id,
  satellite: id,
  ...period,
  rollDeg: z.number().min(-180).max(180),
  pitchDeg: z.number().min(-90).max(90),
  offNadirDeg: z.number().min(0).max(180),
  aim: z.strictObject({ lat: latitude, lon: z.number().min(-360).max(360), altM: altitudeM.optional() }).optional(),
  targets: z.array(id),
  failed: z.boolean().optional(),
});

export const DEFAULT_OBJECTIVE = { response: 0.7, coverage: 0.3, obliquePenalty: 0.2 };
export const DEFAULT_CLUSTERING = { priorityWeight: 0.5, sensitivity: 2.5, granularity: 1.5 };

export const scenarioSchema = z.strictObject({
  format: z.literal('tcdo-scenario'),
  version: z.literal(1),
  name: z.string(),
  horizon: z.strictObject(period),
  timeStepS: z.number().min(0.001).optional(),
  marginKm: nonNegative.default(0.5),
  objective: z
    .strictObject({
      response: nonNegative.default(DEFAULT_OBJECTIVE.response),
      coverage: nonNegative.default(DEFAULT_OBJECTIVE.coverage),
      obliquePenalty: nonNegative.max(1).default(DEFAULT_OBJECTIVE.obliquePenalty),
    })
    .prefault({}),
  clustering: z
    .strictObject({
      priorityWeight: nonNegative.default(DEFAULT_CLUSTERING.priorityWeight),
      sensitivity: nonNegative.max(100).default(DEFAULT_CLUSTERING.sensitivity),
      granularity: nonNegative.default(DEFAULT_CLUSTERING.granularity),
    })
    .prefault({}),
  satellites: z.array(satelliteSchema),
  targets: z.array(targetSchema),
  /** Observations that every plan keeps exactly as they are. */
  locks: z.array(observationSchema).optional(),
  /** In this period, this satellite may not capture these targets. */
  forbidden: z.array(z.strictObject({ satellite: id, ...period, targets: z.array(id) })).optional(),
  /** `flown` is history and stays fixed; no new slew starts before `from`. */
  replan: z.strictObject({ from: instantSchema, flown: z.array(observationSchema) }).optional(),
});

/** A scenario with its defaults filled in. Treated as immutable: an edit makes a new one. */
export type Scenario = z.output<typeof scenarioSchema>;
/** A scenario as a file may hold it, defaults left out. */
export type ScenarioInput = z.input<typeof scenarioSchema>;
export type Satellite = Scenario['satellites'][number];
export type Orbit = Satellite['orbit'];
export type Omm = z.output<typeof ommSchema>;
export type CircularOrbit = z.output<typeof circularSchema>;
export type Agility = Satellite['agility'];
export type Power = z.output<typeof powerSchema>;
/** Has either `lat` and `lon`, or `area`. */
export type Target = Scenario['targets'][number];
export type Area = z.output<typeof areaSchema>;
export type Observation = z.output<typeof observationSchema>;
export type ObjectiveWeights = Scenario['objective'];
export type ClusteringSettings = Scenario['clustering'];
