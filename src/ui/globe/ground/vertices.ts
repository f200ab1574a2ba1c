import earcut from 'earcut';
import { addScaled, distance, dot, subtract, unit, type Vec3 } from '../../../core/astro/vector';
import { flattenAbout } from './plane';
import type { Shape } from './shapes';

/** A line that turns more sharply than this cosine gets a separate end for each edge. */
const SMOOTH_TURN_COS = 0.85;
const SHORTEST_EDGE_KM = 1e-6;
const NOWHERE: Vec3 = [0, 0, 0];

/** What the shaders in scene/shaders.ts read. Without triangles, each vertex is a point. */
export interface Vertices {
  positionsM: Float64Array;
  styles: Float32Array;
  tints: Uint8Array;
  alongs?: Float32Array;
  triangles?: Uint32Array;
  /** The largest of the paints', or infinite if any never fades. */
  fadeRadiusKm: number;
}

export interface Paint {
  /** As #rrggbb. */
  colour: string;
  alpha: number;
  /** The look that it takes once `doneAt` observations are over. */
  later?: { doneAt: number; alpha: number };
  isHatched?: boolean;
  /** Moves an anticlockwise ring outwards on the screen. */
  paddingPx?: number;
  /** Fades out when this radius is only a few pixels. */
  fadeRadiusKm?: number;
}

/** Red, green, blue and alpha, from 0 to 255. */
export function tintOf(colour: string, alpha: number): number[] {
  const rgb = Number.parseInt(colour.slice(1), 16);
  return [rgb >> 16, (rgb >> 8) & 255, rgb & 255, Math.round(alpha * 255)];
}

/** Gathers fills and lines on the ground into one mesh. What is added later is drawn on top. */
export class MeshBuilder {
  private readonly positionsM: number[] = [];
  private readonly alongs: number[] = [];
  private readonly styles: number[] = [];
  private readonly tints: number[] = [];
  private readonly triangles: number[] = [];
  private fadeRadiusKm = 0;

  fill(shape: Shape, paint: Paint): void {
    if (shape[0].length < 4) return;
    const first = this.count;
    const add = this.adder(paint);
    const flatten = flattenAbout(shape[0][0]);
    const flat: number[] = [];
    const ringStarts: number[] = [];
    for (const ring of shape) {
      ringStarts.push(flat.length / 2);
      const headings = paint.paddingPx ? headingsOf(ring) : undefined;
      for (let index = 0; index < ring.length - 1; index++) {
        add(ring[index], headings ? addScaled(headings[index], headings.at(index - 1) ?? NOWHERE, 1) : NOWHERE, 0);
        flat.push(...flatten(ring[index]));
      }
    }
    for (const corner of earcut(flat, ringStarts.slice(1))) this.triangles.push(first + corner);
  }

  /** A line whose last point is its first is joined there. */
  stroke(pointsKm: Vec3[], widthPx: number, paint: Paint): void {
    const line = pointsKm.filter(
      (point, index) => index === 0 || distance(point, pointsKm[index - 1]) > SHORTEST_EDGE_KM,
    );
    if (line.length < 2) return;
    const add = this.adder(paint);
    const headings = headingsOf(line);
    const isClosed = distance(line[0], line[line.length - 1]) <= SHORTEST_EDGE_KM;
    const addPair = (pointKm: Vec3, heading: Vec3, isJoined: boolean): void => {
      const at = this.count;
      if (isJoined) this.triangles.push(at - 2, at - 1, at, at - 1, at + 1, at);
      add(pointKm, heading, -widthPx / 2);
      add(pointKm, heading, widthPx / 2);
    };
    for (const [index, pointKm] of line.entries()) {
      const arriving = headings[index - 1] ?? headings[isClosed ? headings.length - 1 : 0];
      const leaving = headings[index] ?? (isClosed ? headings[0] : arriving);
      if (dot(arriving, leaving) > SMOOTH_TURN_COS) {
        addPair(pointKm, addScaled(arriving, leaving, 1), index > 0);
        continue;
      }
      if (index > 0) addPair(pointKm, arriving, true);
      if (index < headings.length) addPair(pointKm, leaving, false);
    }
  }

  /** Nothing if there is nothing to draw. */
  build(): Vertices | undefined {
    if (this.triangles.length === 0) return undefined;
    return {
      positionsM: new Float64Array(this.positionsM),
      alongs: new Float32Array(this.alongs),
      styles: new Float32Array(this.styles),
      tints: new Uint8Array(this.tints),
      triangles: new Uint32Array(this.triangles),
      fadeRadiusKm: this.fadeRadiusKm,
    };
  }

  /** Of vertices. */
  get count(): number {
    return this.positionsM.length / 3;
  }

  private adder(paint: Paint): (pointKm: Vec3, heading: Vec3, sidePx: number) => void {
    const { alpha, later = { doneAt: 0, alpha }, paddingPx = 0, fadeRadiusKm } = paint;
    const [red, green, blue, opacity] = tintOf(paint.colour, alpha);
    const laterAlpha = paint.isHatched ? -later.alpha : later.alpha;
    const fadeRadiusM = fadeRadiusKm === undefined ? -1 : fadeRadiusKm * 1000;
    this.fadeRadiusKm = Math.max(this.fadeRadiusKm, fadeRadiusKm ?? Infinity);
    return (pointKm, heading, sidePx) => {
      this.positionsM.push(pointKm[0] * 1000, pointKm[1] * 1000, pointKm[2] * 1000);
      this.alongs.push(heading[0], heading[1], heading[2], fadeRadiusM);
      this.styles.push(paddingPx, sidePx, laterAlpha, later.doneAt);
      this.tints.push(red, green, blue, opacity);
    };
  }
}

function headingsOf(line: Vec3[]): Vec3[] {
  return line.slice(1).map((pointKm, index) => unit(subtract(pointKm, line[index])));
}
