/** A token's value, such as `token('--text')`, for drawing on a canvas. It changes with `useTheme()`. */
export function token(name: `--${string}`): string {
  return getComputedStyle(document.documentElement).getPropertyValue(name).trim();
}
