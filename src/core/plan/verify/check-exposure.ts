import type { Exposure } from '../../model/exposure';
import { overlaps, toSpan, type Span } from '../../scenario/instant';
import type { Checklist, Place } from './checks';

/** The rules that an observation must keep whatever it captures. */
export function checkExposure(exposure: Exposure, horizon: Span, place: Place, checks: Checklist): void {
  const { sensor, agility, outages } = exposure.satellite;
  const { startMs, endMs, durationS } = exposure;
  checks.atLeast('outside-horizon', Math.min(startMs - horizon.startMs, horizon.endMs - endMs) / 1000, 0, place);
  checks.atLeast('sensor-duration', durationS, sensor.minDurationS, place);
  checks.atMost('sensor-duration', durationS, sensor.maxDurationS ?? Infinity, place);
  if (outages?.some((outage) => overlaps(toSpan(outage), exposure))) checks.fail('out-of-service', place);
  checkAngles(exposure, place, checks);
  if (exposure.mode.isTracking) {
    const limitDegS = agility.maxTrackRateDegS ?? agility.maxRateDegS;
    checks.atMost('tracks-too-fast', exposure.peakTrackRateDegS(), limitDegS, place);
  }
}

function checkAngles(exposure: Exposure, place: Place, checks: Checklist): void {
  const { side, minOffNadirDeg } = exposure.satellite.sensor;
  const { maxRollDeg = 90, maxPitchDeg = 90, maxOffNadirDeg = 90 } = exposure.satellite.agility;
  let peakRollDeg = 0;
  let peakPitchDeg = 0;
  let leastToSideDeg = Infinity;
  for (let index = 0; index < exposure.poses.length; index++) {
    const { rollDeg, pitchDeg } = exposure.poses[index];
    peakRollDeg = Math.max(peakRollDeg, Math.abs(rollDeg));
    peakPitchDeg = Math.max(peakPitchDeg, Math.abs(pitchDeg));
    if (!side) continue;
    leastToSideDeg = Math.min(leastToSideDeg, { left: -rollDeg, right: rollDeg, either: Math.abs(rollDeg) }[side]);
  }
  // Neither axis can pass the off-nadir limit, whatever its own.
  checks.atMost('past-roll', peakRollDeg, Math.min(maxRollDeg, maxOffNadirDeg), place);
  checks.atMost('past-pitch', peakPitchDeg, Math.min(maxPitchDeg, maxOffNadirDeg), place);
  checks.atMost('past-off-nadir', exposure.maxOffNadirDeg, maxOffNadirDeg, place);
  if (minOffNadirDeg > 0) checks.atLeast('too-near-nadir', exposure.minOffNadirDeg, minOffNadirDeg, place);
  checks.atLeast('wrong-side', leastToSideDeg, minOffNadirDeg, place);
}

export function isOnTimeGrid(startMs: number, horizon: Span, timeStepS: number | undefined): boolean {
  if (!timeStepS) return true;
  const steps = (startMs - horizon.startMs) / 1000 / timeStepS;
  return Math.abs(steps - Math.round(steps)) * timeStepS <= 0.001;
}
