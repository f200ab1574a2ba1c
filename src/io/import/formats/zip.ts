import { unzipSync } from 'fflate';
import { InputError } from '../../../core/scenario/input-error';
import { LIMITS } from '../../../core/scenario/limits';
import { BYTES_PER_MB } from '../text';

export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Shared by an archive and the archives within it. */
export interface UnzipTally {
  bytes: number;
}

export class UnzipLimitError extends InputError {}

const CLUTTER = /(?:^|\/)(?:__MACOSX\/|\._|\.DS_Store$)|\/$/;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** An archive's files. Their sizes are added up before any is inflated, and none can grow past its stated size. */
export function unzip(bytes: Uint8Array, tally: UnzipTally): NamedBytes[] {
  const count = ({ originalSize, size }: { originalSize: number; size: number }): boolean => {
    tally.bytes += Math.max(originalSize, size);
    if (tally.bytes <= LIMITS.unzippedBytes) return false;
    throw new UnzipLimitError(
      `It unzips to more than the limit of ${LIMITS.unzippedBytes / BYTES_PER_MB} MB unzipped.`,
    );
  };
  try {
    unzipSync(bytes, { filter: count });
    const members = unzipSync(bytes, { filter: ({ name }) => !CLUTTER.test(name) });
    return Object.entries(members).map(([name, content]) => ({ name, bytes: content }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError('The zip archive is damaged, cut short or protected by a password.');
  }
}
