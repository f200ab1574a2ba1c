export interface Point {
  x: number;
  y: number;
}

/** Shows x from `from` to `to`, and y from 0 to `ceiling`. */
export interface Plot {
  from: number;
  to: number;
  ceiling: number;
  widthPx: number;
  heightPx: number;
}

/** An SVG path through points in order of x. A stepped one runs from edge to edge; points that add no pixel are left out. */
export function pathOf(points: Point[], { from, to, ceiling, widthPx, heightPx }: Plot, isStepped: boolean): string {
  const toPx = (share: number, sizePx: number): number => Math.round(2 * share * sizePx) / 2;
  const entering = isStepped ? points.findLast(({ x }) => x < from) : undefined;
  const shown = [...(entering ? [{ ...entering, x: from }] : []), ...points.filter(({ x }) => x >= from && x <= to)];
  const moves: string[] = [];
  for (const { x, y } of shown) {
    const [xPx, yPx] = [toPx((x - from) / (to - from || 1), widthPx), toPx(1 - y / ceiling, heightPx)];
    const move = moves.length === 0 ? `M${xPx} ${yPx}` : isStepped ? `H${xPx}V${yPx}` : `L${xPx} ${yPx}`;
    if (move !== moves.at(-1)) moves.push(move);
  }
  return moves.join('') + (isStepped && moves.length > 0 ? `H${widthPx}` : '');
}
