import type { LatLon } from '../../core/scenario/area';
import { formatCount } from '../../core/scenario/limits';

/** "36.207° N, 36.157° E" */
export function formatPlace({ lat, lon }: LatLon): string {
  return `${Math.abs(lat).toFixed(3)}° ${lat < 0 ? 'S' : 'N'}, ${Math.abs(lon).toFixed(3)}° ${lon < 0 ? 'W' : 'E'}`;
}

export function formatKm(lengthKm: number): string {
  return lengthKm < 1 ? `${formatCount(lengthKm * 1000)} m` : `${formatCount(lengthKm)} km`;
}

export function formatSignedDeg(angleDeg: number): string {
  return `${angleDeg.toFixed(1).replace(/^-0\.0$/, '0.0')}°`;
}

/** The largest of 1, 2 and 5 times a power of ten that is no more than a length. */
export function roundLengthKm(mostKm: number): number {
  const decadeKm = 10 ** Math.floor(Math.log10(mostKm));
  return decadeKm * ([5, 2].find((multiple) => multiple * decadeKm <= mostKm) ?? 1);
}
