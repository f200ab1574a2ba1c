/** 10 down to 1, and `current` too if it is none of those. */
export function priorityOptions(current?: number): { value: number; label: string }[] {
  const values = new Set([10, 9, 8, 7, 6, 5, 4, 3, 2, 1, ...(current === undefined ? [] : [current])]);
  return [...values].sort((a, b) => b - a).map((value) => ({ value, label: String(Number(value.toFixed(1))) }));
}
