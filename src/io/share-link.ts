import type { Plan } from '../core/plan/plan';
import { InputError } from '../core/scenario/input-error';
import { formatCount } from '../core/scenario/limits';
import { readPlan } from './import/documents';
import { BYTES_PER_MB } from './import/text';

const PREFIX = '#plan=';
const VERSION = 1;
/** Longer addresses are not safe in every browser. */
export const LONGEST_FRAGMENT = 64_000;
const MOST_UNPACKED_MB = 8;
const MOST_UNPACKED_BYTES = MOST_UNPACKED_MB * BYTES_PER_MB;
const REMEDY = 'Ask its sender for the whole link, or for the plan file.';

export function isShareFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** `#plan=<version>.<length of data>.<data>`, or undefined for a plan that is too large for a link. */
export async function toShareFragment(plan: Plan): Promise<string | undefined> {
  const json = new Blob([JSON.stringify(plan)]);
  if (json.size > MOST_UNPACKED_BYTES) return undefined;
  const packed = await readUpTo(json.stream().pipeThrough(new CompressionStream('deflate')), LONGEST_FRAGMENT);
  if (!packed) return undefined;
  const data = toBase64Url(packed);
  const fragment = `${PREFIX}${VERSION}.${data.length}.${data}`;
  return fragment.length <= LONGEST_FRAGMENT ? fragment : undefined;
}

export async function fromShareFragment(fragment: string): Promise<Plan> {
  const json = await unpack(dataOf(fragment));
  if (!json) throw new InputError(`This link unpacks to more than ${MOST_UNPACKED_MB} MB, the limit for a link.`);
  return readPlan(json);
}

function dataOf(fragment: string): string {
  // Mail folds long lines, and a sentence's full stop or bracket is often copied along.
  const unfolded = fragment.slice(PREFIX.length).replace(/\s|%0A|%0D|%20/gi, '');
  const [version, length, data = ''] = unfolded.split('.');
  if (Number(version) > VERSION) {
    throw new InputError(
      `This link has version ${Number(version)}, but this release reads version ${VERSION}. Update TCDO Planner to open it.`,
    );
  }
  if (!data) throw new InputError(`This link is cut short: it ends before its plan begins. ${REMEDY}`);
  if (Number(version) !== VERSION || !/^\d+$/.test(length)) throw damaged();
  if (data.length < Number(length)) {
    const held = `${formatCount(data.length)} of its plan's ${formatCount(Number(length))} characters`;
    throw new InputError(`This link is cut short: it has ${held}. ${REMEDY}`);
  }
  return data.slice(0, Number(length));
}

function damaged(): InputError {
  return new InputError(`This link is damaged: some of its characters were changed on the way. ${REMEDY}`);
}

async function unpack(data: string): Promise<Uint8Array | undefined> {
  try {
    const stream = new Blob([fromBase64Url(data)]).stream().pipeThrough(new DecompressionStream('deflate'));
    return await readUpTo(stream, MOST_UNPACKED_BYTES);
  } catch {
    throw damaged();
  }
}

/** Undefined for a stream that runs past the limit, of which no more is read. */
async function readUpTo(stream: ReadableStream<BufferSource>, mostBytes: number): Promise<Uint8Array | undefined> {
  const reader = stream.getReader();
  const chunks: BufferSource[] = [];
  let byteCount = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    byteCount += read.value.byteLength;
    if (byteCount > mostBytes) {
      await reader.cancel();
      return undefined;
    }
    chunks.push(read.value);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

function toBase64Url(bytes: Uint8Array): string {
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(data: string): Uint8Array<ArrayBuffer> {
  const binary = atob(data.replaceAll('-', '+').replaceAll('_', '/'));
  return Uint8Array.from(binary, (character) => character.charCodeAt(0));
}
