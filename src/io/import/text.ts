import { InputError } from '../../core/scenario/input-error';
import { LIMITS } from '../../core/scenario/limits';
import { decodeAs, guessCodePage } from './code-pages';

export interface DecodedText {
  text: string;
  /** The legacy code page, where nothing in the file said which one it is. */
  guessedEncoding?: string;
}

export const BYTES_PER_MB = 1024 * 1024;
const UTF8_SEQUENCES = /(?:[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3})|[\x80-\xff]/g;

export function assertFileSize(byteCount: number): void {
  if (byteCount <= LIMITS.fileBytes) return;
  const sizeMb = Math.ceil((byteCount / BYTES_PER_MB) * 10) / 10;
  throw new InputError(`The file is ${sizeMb} MB; the limit is ${LIMITS.fileBytes / BYTES_PER_MB} MB a file.`);
}

/** A file's text, whatever it was saved in, without its byte-order mark and with `\n` line ends. */
export function decodeText(bytes: Uint8Array): string {
  return detectAndDecode(bytes).text;
}

/** `codePage` is used in place of a guess; a file that is Unicode is always read as such. */
export function detectAndDecode(bytes: Uint8Array, codePage?: string): DecodedText {
  const { text, guessedEncoding } = decode(bytes, codePage);
  return { text: text.replace(/^\ufeff+/, '').replace(/\r\n?/g, '\n'), guessedEncoding };
}

function decode(bytes: Uint8Array, codePage?: string): DecodedText {
  const utf16 = utf16Order(bytes);
  if (utf16) return { text: decodeAs(bytes, utf16) };
  const text = new TextDecoder().decode(bytes);
  if (!text.includes('\ufffd') || isUtf8(bytes)) return { text };
  const declared = /^\s*<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(text.slice(0, 200))?.[1];
  const known = [codePage, declared].find(isEncoding);
  if (known) return { text: decodeAs(bytes, known) };
  if (isMostlyUtf8(text)) return { text: decodeMixed(bytes) };
  const guessedEncoding = guessCodePage(bytes);
  return { text: decodeAs(bytes, guessedEncoding), guessedEncoding };
}

function utf16Order(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const head = bytes.subarray(0, 400);
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (Math.max(...zeros) <= head.length / 5 || Math.min(...zeros) > head.length / 40) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function isUtf8(bytes: Uint8Array): boolean {
  try {
    new TextDecoder('utf-8', { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

export function isEncoding(label: string | undefined): label is string {
  try {
    return label !== undefined && Boolean(new TextDecoder(label));
  } catch {
    return false;
  }
}

/** Whether the sound UTF-8 outweighs the bad bytes. East Asian code pages are valid UTF-8 by chance, but give odd letters. */
function isMostlyUtf8(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code <= 0x7f) continue;
    const isOdd = (code >= 0x1b1 && code < 0x300) || (code >= 0xd840 && code < 0xdc00);
    balance += code === 0xfffd || isOdd ? -2 : 1;
  }
  return balance >= 0;
}

/** UTF-8 into which an editor has put a few windows-1252 bytes. */
function decodeMixed(bytes: Uint8Array): string {
  const oneCharacterPerByte = new TextDecoder('utf-16le').decode(Uint16Array.from(bytes));
  const utf8 = new TextDecoder();
  return oneCharacterPerByte.replace(UTF8_SEQUENCES, (sequence) => {
    const codes = Uint8Array.from(sequence, (character) => character.charCodeAt(0));
    return codes.length > 1 ? utf8.decode(codes) : decodeAs(codes, 'windows-1252');
  });
}

/** Blanks the code fence that text copied from a chat or a README brings along, keeping the line numbers. */
export function withoutCodeFence(text: string): string {
  return text.includes('```') ? text.replace(/^[ \t]*```\w*[ \t]*$/gm, '') : text;
}

/** A value on one line, with ordinary spaces and composed accents. */
export function cleanText(text: string): string {
  return text
    .replace(/\p{Cc}\[[\d;]*m/gu, '')
    .replace(/[\s\p{Cc}\u200b]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** Lower-case words without accents, for comparing what people typed: "Élévation_M" gives "elevation m". */
export function foldWords(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .replaceAll('ı', 'i')
    .replace(/[^\p{L}\p{N}]+/gu, ' ')
    .trim();
}

/** A value as a message quotes it. */
export function quote(text: string): string {
  const line = cleanText(text.slice(0, 200));
  return `"${line.length > 50 ? `${line.slice(0, 49)}…` : line}"`;
}
