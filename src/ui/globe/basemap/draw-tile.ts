import { RADIANS } from '../../../core/astro/vector';
import { linesWithin, type MapBox, type MapDetail, type MapLayer, type Outlines } from '../../../io/map/outlines';

/** About the most that a tile covers on screen. A power of two would be mipmapped, which blurs it and is slow without a GPU. */
const TILE_PX = 480;
/** Strokes that lie just outside a tile still reach into it. */
const BLEED_PX = 12;
/** A smoothed line depends on points this far away, and must come out the same in neighbouring tiles. */
const CURVE_REACH_DEG = 1;
/** Past this level, rivers are too far from their true course to show. */
const LAST_RIVER_LEVEL = 8;

export interface MapStyle {
  pixelRatio: number;
  sea: string;
  shallows: string;
  coast: string;
  land: string;
  border: string;
  river: string;
}

/** In the geographic tiling: two tiles at level 0, counted from the north-west. */
export interface TileAddress {
  x: number;
  y: number;
  level: number;
}

export function detailFor(level: number): MapDetail {
  return level <= 1 ? 'coarse' : level <= 4 ? 'medium' : 'fine';
}

export function drawTile({ x, y, level }: TileAddress, outlines: Outlines, style: MapStyle): ImageBitmap {
  const sideDeg = 180 / 2 ** level;
  const [west, north] = [x * sideDeg - 180, 90 - y * sideDeg];
  const pxPerDeg = TILE_PX / sideDeg;
  // The globe squeezes a tile east to west; drawing in the squeezed space keeps strokes the same width every way.
  const squeeze = level < 2 ? 1 : Math.max(0.1, Math.cos((north - sideDeg / 2) * RADIANS));
  const bleedDeg = BLEED_PX / pxPerDeg / squeeze;
  const grown = (byDeg: number): MapBox => ({
    west: west - byDeg,
    east: west + sideDeg + byDeg,
    south: north - sideDeg - byDeg,
    north: north + byDeg,
  });
  const pathOf = (layer: MapLayer): Path2D => {
    const isWater = layer === 'lakes' || layer === 'rivers';
    const trace = isWater ? traceSmooth : traceStraight;
    const path = new Path2D();
    const toPixel = (degrees: number, index: number): number =>
      index % 2 === 0 ? (degrees - west) * pxPerDeg * squeeze : (north - degrees) * pxPerDeg;
    for (const line of linesWithin(outlines[layer], grown(isWater ? bleedDeg + CURVE_REACH_DEG : bleedDeg)))
      trace(path, line.map(toPixel));
    return path;
  };

  const sizePx = Math.round(TILE_PX * style.pixelRatio);
  const canvas = new OffscreenCanvas(sizePx, sizePx);
  const context = canvas.getContext('2d', { alpha: false, willReadFrequently: true });
  if (!context) throw new Error('The map could not be drawn: there is no 2D canvas.');
  const stroke = (path: Path2D, colour: string, widthPx: number): void => {
    context.strokeStyle = colour;
    context.lineWidth = widthPx;
    context.stroke(path);
  };
  const fill = (path: Path2D, colour: string): void => {
    context.fillStyle = colour;
    context.fill(path, 'evenodd');
  };
  context.fillStyle = style.sea;
  context.fillRect(0, 0, sizePx, sizePx);
  // WebGL takes a bitmap's first row as the bottom one.
  context.setTransform(sizePx / TILE_PX / squeeze, 0, 0, -sizePx / TILE_PX, 0, sizePx);
  context.lineJoin = 'round';

  // Filling over the stroke leaves its seaward half, and hides the cuts where land is split at 180 degrees.
  const land = pathOf('land');
  if (level > 3) stroke(land, style.shallows, 12);
  stroke(land, style.coast, 3);
  fill(land, style.land);
  if (level >= 3 && level <= LAST_RIVER_LEVEL) stroke(pathOf('rivers'), style.river, level < 5 ? 1 : 1.6);
  const lakes = pathOf('lakes');
  stroke(lakes, style.coast, 1.8);
  fill(lakes, style.shallows);
  stroke(pathOf('borders'), style.border, level < 4 ? 1.4 : 1.7);
  return canvas.transferToImageBitmap();
}

function traceStraight(path: Path2D, pixels: number[]): void {
  path.moveTo(pixels[0], pixels[1]);
  for (let index = 2; index < pixels.length; index += 2) path.lineTo(pixels[index], pixels[index + 1]);
}

/** Lakes and rivers come on a grid of a few kilometres, whose steps would show. */
function traceSmooth(path: Path2D, pixels: number[]): void {
  path.moveTo(pixels[0], pixels[1]);
  for (let index = 2; index < pixels.length; index += 2) {
    const [x, y, nextX = x, nextY = y] = pixels.slice(index, index + 4);
    path.quadraticCurveTo(x, y, (x + nextX) / 2, (y + nextY) / 2);
  }
}
