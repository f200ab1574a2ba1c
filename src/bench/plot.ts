import type { PlannerName } from '../core/planners/planner';

const SIZE = { width: 720, height: 400, left: 60, right: 110, top: 44, bottom: 50 };
const TIME_TICKS_S = [0.05, 0.1, 0.3, 1, 3, 10, 30, 100];
const COLOURS: Record<PlannerName, string> = {
  refined: '#0072b2',
  tcdo: '#cc79a7',
  greedy: '#666666',
  genetic: '#009e73',
  milp: '#d55e00',
};

export interface Series {
  planner: PlannerName;
  points: { seconds: number; objective: number }[];
}

/** Objective against time taken, on a logarithmic axis. */
export function qualityPlot(name: string, series: Series[], bound: number): string {
  const { width, height, left, right, top, bottom } = SIZE;
  const least = Math.min(...series.flatMap(({ points }) => points.map(({ objective }) => objective)));
  const step = bound - least > 0.16 ? 0.05 : 0.02;
  const [lowest, highest] = [Math.floor(least / step), Math.floor(bound / step) + 1];
  const [firstS, lastS] = [TIME_TICKS_S[0], TIME_TICKS_S[TIME_TICKS_S.length - 1]];
  const x = (seconds: number): number =>
    Math.round(left + ((width - left - right) * Math.log(seconds / firstS)) / Math.log(lastS / firstS));
  const y = (objective: number): number =>
    Math.round(height - bottom - ((height - top - bottom) * (objective / step - lowest)) / (highest - lowest));
  const label = (atX: number, atY: number, text: string, anchor: string, colour = '#333333'): string =>
    `<text x="${atX}" y="${atY}" text-anchor="${anchor}" fill="${colour}">${text.replace(/[<&]/g, (sign) => `&#${sign.charCodeAt(0)};`)}</text>`;

  const parts = [
    `<rect width="${width}" height="${height}" fill="#ffffff"/>`,
    label(left, 24, `Objective against time: ${name}`, 'start'),
  ];
  for (let tick = lowest; tick <= highest; tick++) {
    parts.push(
      `<path d="M${left} ${y(tick * step)}H${width - right}" stroke="#e5e5e5"/>`,
      label(left - 8, y(tick * step) + 4, (tick * step).toFixed(2), 'end'),
    );
  }
  for (const seconds of TIME_TICKS_S) parts.push(label(x(seconds), height - bottom + 18, String(seconds), 'middle'));
  parts.push(
    label((left + width - right) / 2, height - 10, 'Seconds taken', 'middle'),
    `<path d="M${left} ${y(bound)}H${width - right}" stroke="#333333" stroke-dasharray="5 4"/>`,
    label(width - right + 8, y(bound) + 4, 'upper bound', 'start'),
  );
  for (const { planner, points } of series) {
    const colour = COLOURS[planner];
    const places = points.map(({ seconds, objective }) => [x(seconds), y(objective)]);
    const [lastX, lastY] = places[places.length - 1];
    parts.push(
      `<polyline points="${places.join(' ')}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      ...places.map(([atX, atY]) => `<circle cx="${atX}" cy="${atY}" r="4" fill="${colour}"/>`),
      points.length > 1
        ? label(lastX + 10, lastY + 4, planner, 'start', colour)
        : label(lastX, lastY + (planner === 'tcdo' ? -10 : 20), planner, 'middle', colour),
    );
  }
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13">\n${parts.join('\n')}\n</svg>\n`;
}
