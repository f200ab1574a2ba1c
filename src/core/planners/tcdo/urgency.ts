import type { TcdoSettings } from './settings';

/**
 * From 0 to 1. It rises with priority (normalised), with a nearer deadline, and with less visibility left,
 * later passes included.
 */
export function urgency(priority: number, toDeadlineS: number, visibleS: number, settings: TcdoSettings): number {
  const pressure = Math.exp(-Math.max(0, toDeadlineS) / settings.deadlineScaleS);
  const scarcity = settings.visibilityScaleS / (settings.visibilityScaleS + Math.max(0, visibleS));
  return priority * (0.5 + 0.25 * pressure + 0.25 * scarcity);
}
