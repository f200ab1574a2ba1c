export const RADIANS: f64 = Math.PI / 180;

// WebAssembly's own min and max spend time on NaN and on signed zero.

export function least(a: f64, b: f64): f64 {
  return a < b ? a : b;
}

export function most(a: f64, b: f64): f64 {
  return a > b ? a : b;
}

export function clamp(value: f64, low: f64, high: f64): f64 {
  return least(most(value, low), high);
}

let state: u64 = 1;

export function seedRandom(seed: u32): void {
  state = u64(seed);
}

/** The top of a 64-bit linear congruential generator, with Knuth's constants. */
function randomBits(): u64 {
  state = state * ((u64(0x5851f42d) << 32) | u64(0x4c957f2d)) + ((u64(0x14057b7e) << 32) | u64(0xf767814f));
  return state >> 33;
}

/** From 0 up to, but not including, 1. */
export function random(): f64 {
  return f64(i32(randomBits())) * (1.0 / 2147483648.0);
}

export function randomBelow(count: i32): i32 {
  return i32((randomBits() * u64(count)) >> 31);
}
