/** A satellite's number. One with `whenEmpty` may be left out, and that says what leaving it out means. */
export type Figure = [path: string, label: string, unit: string, whenEmpty?: string];

export const CIRCULAR_FIGURES: Figure[] = [
  ['orbit.circular.altitudeKm', 'Altitude', 'km'],
  ['orbit.circular.inclinationDeg', 'Inclination', '°'],
  ['orbit.circular.raanDeg', 'Ascending node', '°'],
  ['orbit.circular.argLatDeg', 'Argument of latitude', '°'],
];

export const OMM_FIGURES: Figure[] = [
  ['orbit.omm.MEAN_MOTION', 'Mean motion', 'rev/day'],
  ['orbit.omm.ECCENTRICITY', 'Eccentricity', ''],
  ['orbit.omm.INCLINATION', 'Inclination', '°'],
  ['orbit.omm.RA_OF_ASC_NODE', 'Ascending node', '°'],
  ['orbit.omm.ARG_OF_PERICENTER', 'Argument of perigee', '°'],
  ['orbit.omm.MEAN_ANOMALY', 'Mean anomaly', '°'],
  ['orbit.omm.BSTAR', 'Drag term B*', ''],
];

export const SENSOR_FIGURES: Figure[] = [
  ['sensor.fovDeg', 'Field of view', '°'],
  ['sensor.nadirGsdM', 'Resolution at nadir', 'm', 'Unknown'],
  ['sensor.minDurationS', 'Shortest image', 's'],
  ['sensor.maxDurationS', 'Longest image', 's', 'No limit'],
  ['sensor.minSunElevationDeg', 'Lowest sun', '°', 'Images at night too'],
  ['sensor.minOffNadirDeg', 'Least off-nadir', '°'],
];

export const AGILITY_FIGURES: Figure[] = [
  ['agility.maxRateDegS', 'Slew rate', '°/s'],
  ['agility.maxAccelDegS2', 'Acceleration', '°/s²', 'No limit'],
  ['agility.settleS', 'Settling time', 's'],
  ['agility.maxTrackRateDegS', 'Tracking rate', '°/s', 'As the slew rate'],
  ['agility.maxRollDeg', 'Roll limit', '°', 'No limit'],
  ['agility.maxPitchDeg', 'Pitch limit', '°', 'No limit'],
  ['agility.maxOffNadirDeg', 'Off-nadir limit', '°', 'No limit'],
];

export const FLYWHEEL_FIGURES: Figure[] = [
  ['agility.flywheel.rollInertiaKgM2', 'Roll inertia', 'kg·m²'],
  ['agility.flywheel.pitchInertiaKgM2', 'Pitch inertia', 'kg·m²'],
  ['agility.flywheel.maxTorqueNm', 'Wheel torque', 'N·m'],
  ['agility.flywheel.dampingNms', 'Damping', 'N·m·s'],
];

export const POWER_FIGURES: Figure[] = [
  ['power.capacityWh', 'Capacity', 'Wh'],
  ['power.initialWh', 'Starting charge', 'Wh'],
  ['power.reserveWh', 'Reserve', 'Wh'],
  ['power.baseW', 'Base load', 'W'],
  ['power.imagingW', 'Imaging load', 'W'],
  ['power.slewW', 'Slewing load', 'W'],
  ['power.slewWhPerDeg', 'Energy per degree', 'Wh/°'],
  ['power.solarW', 'Solar power', 'W'],
  ['power.efficiency', 'Efficiency', '0 to 1'],
];

export const ALL_FIGURES = [
  ...CIRCULAR_FIGURES,
  ...OMM_FIGURES,
  ...SENSOR_FIGURES,
  ...AGILITY_FIGURES,
  ...FLYWHEEL_FIGURES,
  ...POWER_FIGURES,
];

/** Starting values for a satellite of about a tonne. */
export const TYPICAL_FLYWHEEL = { rollInertiaKgM2: 800, pitchInertiaKgM2: 800, maxTorqueNm: 15, dampingNms: 0 };

export const TYPICAL_POWER = {
  capacityWh: 2000,
  initialWh: 1600,
  reserveWh: 400,
  baseW: 500,
  imagingW: 600,
  slewW: 300,
  slewWhPerDeg: 0,
  solarW: 1200,
  efficiency: 0.85,
};
