import { InputError } from '../../core/scenario/input-error';
import { quote } from './text';

export type JsonObject = Record<string, unknown>;

export function isObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** JSON.parse with the same message in every engine: what is wrong, at which line and column. */
export function parseJson(text: string): unknown {
  if (!text.trim()) throw new InputError('The file is empty.');
  try {
    return JSON.parse(text);
  } catch {
    const { offset, cause } = firstFault(text);
    const lines = text.slice(0, offset).split('\n');
    const column = lines[lines.length - 1].length + 1;
    throw new InputError(`The JSON is broken at line ${lines.length}, column ${column}: ${cause}.`);
  }
}

type Expected = 'a value' | 'a name in double quotes' | '":"' | 'a comma or a closing bracket' | 'the end of the file';

const SPACE = /[ \t\r\n]*/y;
const SCALAR = /-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?|true|false|null/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function endOf(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : offset;
}

/** The offset of a string's closing quote, or of the first character that cannot be in it. */
function stringStop(text: string, opening: number): number {
  let offset = opening + 1;
  while (text[offset] >= ' ' && text[offset] !== '"') {
    const next = text[offset] === '\\' ? endOf(ESCAPE, text, offset) : offset + 1;
    if (next === offset) break;
    offset = next;
  }
  return offset;
}

function firstFault(text: string): { offset: number; cause: string } {
  const closers: string[] = [];
  const afterValue = (): Expected => (closers.length > 0 ? 'a comma or a closing bracket' : 'the end of the file');
  let expected: Expected = 'a value';
  let previous = '';
  for (let offset = endOf(SPACE, text, 0); offset < text.length; offset = endOf(SPACE, text, offset + 1)) {
    const character = text[offset];
    if (character === closers.at(-1) && previous === ',') return { offset, cause: 'a comma follows the last item' };
    if (character === closers.at(-1) && (expected === afterValue() || '[{'.includes(previous))) {
      closers.pop();
      expected = afterValue();
    } else if (character === '"' && (expected === 'a value' || expected === 'a name in double quotes')) {
      offset = stringStop(text, offset);
      if (offset === text.length) break;
      if (text[offset] !== '"') return { offset, cause: 'a text has a bad escape, or lacks its closing quote' };
      expected = expected === 'a value' ? afterValue() : '":"';
    } else if (expected === 'a value' && '[{'.includes(character)) {
      closers.push(character === '[' ? ']' : '}');
      expected = character === '[' ? 'a value' : 'a name in double quotes';
    } else if (expected === 'a value' && endOf(SCALAR, text, offset) > offset) {
      offset = endOf(SCALAR, text, offset) - 1;
      expected = afterValue();
    } else if (expected === '":"' && character === ':') {
      expected = 'a value';
    } else if (expected === 'a comma or a closing bracket' && character === ',') {
      expected = closers.at(-1) === ']' ? 'a value' : 'a name in double quotes';
    } else {
      if (/^\/[/*]/.test(text.slice(offset, offset + 2))) return { offset, cause: 'JSON cannot hold comments' };
      return {
        offset,
        cause: `expected ${expected}, but found ${quote(text.slice(offset, offset + 20).split('\n')[0])}`,
      };
    }
    previous = character;
  }
  return { offset: text.length, cause: 'the file ends too early, so it may be cut short' };
}
