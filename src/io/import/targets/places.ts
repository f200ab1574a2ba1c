import { areaProblem, wrapLongitude, type LatLon, type Rings } from '../../../core/scenario/area';
import type { Area } from '../../../core/scenario/schema';
import type { Layer } from '../formats/layer';
import type { LayerChoice, Remarks } from './choices';
import type { PositionReader } from './position-cells';
import { firstPosition, swapAxes, unusable, type Shapes } from './shapes';

export type Place = LatLon | { area: Area };

/** The checked places in one row. */
export interface RowPlaces {
  places: Place[];
  problem?: string;
  doubt?: string;
}

const SAMPLE_SIZE = 2000;

const isInRange = ({ lat, lon }: LatLon): boolean => Math.abs(lat) <= 90 && Math.abs(lon) <= 180;
const swapped = ({ lat, lon }: LatLon): LatLon => ({ lat: lon, lon: lat });
const positionsOf = (rows: Shapes[]): LatLon[] => rows.map(firstPosition).filter((position) => position !== undefined);

/** Each row's points and area, checked one by one and against the rest of the layer. */
export function readPlaces(layer: Layer, reader: PositionReader, choice: LayerChoice, remarks: Remarks): RowPlaces[] {
  const written = layer.rows.map((row) => (row.problem ? unusable(row.problem) : reader.read(row)));
  remarks.isSwapped = mustSwap(layer, written, reader, choice, remarks);
  const rows = remarks.isSwapped ? written.map(swapAxes) : written;
  const positions = positionsOf(rows);
  const wraps = runsPast180(positions);
  if (wraps) remarks.notes.push('Longitudes run on past 180 degrees, and were brought within -180 to 180.');
  const looksSwapped = swapDetector(positions.filter(isInRange));

  return rows.map(({ points, polygons, problem }) => {
    const result: RowPlaces = { places: [], problem };
    for (const { lat, lon } of points) {
      const point = { lat: lat + 0, lon: (wraps && Math.abs(lon) <= 360 ? wrapLongitude(lon) : lon) + 0 };
      if (!isInRange(point)) result.problem = rangeProblem(point);
      else result.places.push(point);
      if (lat === 0 && lon === 0) result.doubt = 'the position is 0,0, which often stands for an unknown one';
      else if (looksSwapped(point))
        result.doubt = 'far from the others, but among them if latitude and longitude are swapped';
    }
    if (polygons.length > 0) {
      const area = checkedArea(polygons);
      if (typeof area === 'string') result.problem = area;
      else result.places.push({ area });
    }
    return result;
  });
}

function rangeProblem({ lat, lon }: LatLon): string {
  if (Math.abs(lat) > 1000 && Math.abs(lon) > 1000) {
    return 'the coordinates are not degrees. If they are metres on a map grid, export them in WGS 84 (EPSG:4326)';
  }
  if (Math.abs(lat) <= 90) return `longitude ${lon} is outside -180 to 180`;
  return `latitude ${lat} is outside -90 to 90${isInRange({ lat: lon, lon: lat }) ? '; latitude and longitude may be swapped' : ''}`;
}

function checkedArea(polygons: Rings[]): Area | string {
  const stray = polygons.flat(2).find(([lon, lat]) => Math.abs(lat) > 90 || Math.abs(lon) > 360);
  if (stray) return rangeProblem({ lat: stray[1], lon: stray[0] });
  const area: Area =
    polygons.length === 1
      ? { type: 'Polygon', coordinates: polygons[0] }
      : { type: 'MultiPolygon', coordinates: polygons };
  const problem = areaProblem(area);
  return problem ? `the area ${problem}` : area;
}

function mustSwap(
  layer: Layer,
  rows: Shapes[],
  { isOrderAssumed }: PositionReader,
  { answers }: LayerChoice,
  remarks: Remarks,
): boolean {
  const positions = positionsOf(rows);
  const fitsOnlySwapped = (position?: LatLon): boolean =>
    Boolean(position && !isInRange(position) && isInRange(swapped(position)));
  const evidence = positions.filter(fitsOnlySwapped).length;
  const counterEvidence = positions.filter((position) => fitsOnlySwapped(swapped(position))).length;
  if (isOrderAssumed) {
    const swaps = answers.axes
      ? answers.axes === 'swapped'
      : evidence > counterEvidence && evidence > positions.length / 10;
    const order = swaps ? 'longitude, then latitude' : 'latitude, then longitude';
    remarks.notes.push(`The file does not say which coordinate is which. They are read as ${order}.`);
    return swaps;
  }
  if (evidence > positions.length / 2 || (counterEvidence === 0 && evidence >= Math.max(3, positions.length / 5))) {
    const at = rows.findIndex((row) => fitsOnlySwapped(firstPosition(row)));
    remarks.questions.push({
      topic: 'axes',
      cause: `Latitude and longitude look swapped: latitude ${firstPosition(rows[at])?.lat} (${layer.rowNoun} ${layer.rows[at].number}) is outside -90 to 90.`,
      options: [
        { answer: 'swapped', label: 'Swap them' },
        { answer: 'as-written', label: 'Read them as written' },
      ],
      remedy: layer.hasGeometry
        ? 'Write each position with its longitude first.'
        : 'Correct the values, or name the columns with --lat and --lon.',
    });
  }
  return answers.axes === 'swapped';
}

/** Lists about the Pacific often count from 0 to 360. A lone value past 180 is more likely a slip. */
function runsPast180(positions: LatLon[]): boolean {
  const past = positions.filter(({ lon }) => Math.abs(lon) > 180 && Math.abs(lon) <= 360);
  const side = Math.sign(past[0]?.lon ?? 0);
  return past.length >= Math.max(2, positions.length / 20) && positions.every(({ lon }) => lon * side >= 0);
}

function swapDetector(positions: LatLon[]): (point: LatLon) => boolean {
  if (positions.length < 4) return () => false;
  const step = Math.ceil(positions.length / SAMPLE_SIZE);
  const sample = positions.filter((_, index) => index % step === 0);
  const quantile = (values: number[], share: number): number =>
    values.sort((a, b) => a - b)[Math.floor((values.length - 1) * share)];
  const [lat, lon] = (['lat', 'lon'] as const).map((axis) =>
    quantile(
      sample.map((position) => position[axis]),
      0.5,
    ),
  );
  const distanceDeg = (point: LatLon): number => Math.hypot(point.lat - lat, wrapLongitude(point.lon - lon));
  const reachDeg = 3 * quantile(sample.map(distanceDeg), 0.75) + 0.5;
  return (point) =>
    distanceDeg(point) > 1.5 * reachDeg && distanceDeg(swapped(point)) < Math.min(reachDeg, distanceDeg(point) / 4);
}
