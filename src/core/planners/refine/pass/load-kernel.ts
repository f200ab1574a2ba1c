import { KERNEL_BASE64 } from './kernel.generated';

/** The exports of kernel/index.ts. Its objects and tables cross as addresses. */
export interface Kernel {
  memory: WebAssembly.Memory;
  createModel(siteCount: number, levelCount: number): number;
  settingsOf(model: number): number;
  sitesOf(model: number): number;
  scansOf(model: number): number;
  createSearch(model: number, stripCount: number, openingS: number, seed: number): number;
  run(search: number, moves: number, progress: number): void;
  bestCount(search: number): number;
  resultsOf(search: number): number;
}

/** Null where WebAssembly is switched off, as in some locked-down browsers. */
let compiled: WebAssembly.Module | null | undefined;

/** Without the kernel, ruin and recreate does all the work. */
export function hasKernel(): boolean {
  compiled = compiled === undefined ? compile() : compiled;
  return compiled !== null;
}

/** A fresh instance, with memory of its own. */
export function loadKernel(): Kernel {
  if (!hasKernel() || !compiled) throw new Error('The pass search needs WebAssembly.');
  return new WebAssembly.Instance(compiled).exports as unknown as Kernel;
}

function compile(): WebAssembly.Module | null {
  const text = atob(KERNEL_BASE64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  try {
    return new WebAssembly.Module(bytes);
  } catch {
    return null;
  }
}
