import { clamp } from '../../core/astro/vector';

// Warm colours mean priority and cool ones mean satellites, so that the two never compete on a map.

const SATELLITE_COLOURS = ['#2f80ed', '#12a594', '#8e6bf0', '#5aa02c', '#1aa7d9', '#c061cb', '#7c8aa5', '#9a8f1f'];

/** Lightness falls at every step, so the order survives any colour blindness. */
const PRIORITY_COLOURS = [
  '#f9e58b',
  '#fbd46d',
  '#fcc054',
  '#fba946',
  '#f7903f',
  '#f0763c',
  '#e55a3e',
  '#d63f45',
  '#c1254f',
  '#a61259',
];

/** By the satellite's place in the scenario. Each reads on light and on dark. */
export function satelliteColour(index: number): string {
  return SATELLITE_COLOURS[Math.max(0, index) % SATELLITE_COLOURS.length];
}

/** From 1 to 10. A scenario whose priorities run past 10 is scaled by its highest. */
export function priorityLevel(priority: number, topPriority = 10): number {
  return clamp(Math.round((10 * priority) / Math.max(10, topPriority)), 1, 10);
}

export function priorityColour(priority: number, topPriority = 10): string {
  return PRIORITY_COLOURS[priorityLevel(priority, topPriority) - 1];
}

/** Text that reads on `priorityColour`. */
export function priorityInk(priority: number, topPriority = 10): string {
  return priorityLevel(priority, topPriority) >= 8 ? '#ffffff' : '#1a1206';
}

/** The width of a target's marker. */
export function prioritySizePx(priority: number, topPriority = 10): number {
  return 7 + priorityLevel(priority, topPriority);
}
