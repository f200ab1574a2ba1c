/** A legacy encoding, with the letters that text written in it mostly uses. */
interface CodePage {
  encoding: string;
  script: string;
  /** Each kind of character with its surprise in bits. Anything else is taken for a misreading. */
  letters: [{ test(character: string): boolean }, number][];
  latin?: boolean;
  /** Nearly any two bytes make a Han character, but the everyday ones lie in one block. */
  isEverydayPair?: (lead: number, trail: number) => boolean;
}

const HAN: [RegExp, number] = [/\p{Script=Han}/u, 13];
const CJK_PUNCTUATION: [RegExp, number] = [/[　-】！-～]/, 10];

/** A syllable without a tense first consonant, a rare vowel or a rare last consonant. */
function isEverydayHangul(character: string): boolean {
  return /^[^\P{Script=Hangul}ᄁᄄᄈᄊᄍ][ᅡᅢᅣᅥᅦᅧᅩᅪᅮᅯᅳᅵ][ᆨᆫᆯᆷᆸᆼ]?$/u.test(character.normalize('NFD'));
}

export const CODE_PAGES: CodePage[] = [
  {
    encoding: 'windows-1252',
    script: 'Western European',
    latin: true,
    letters: [
      [/[áâãäçéèêíñóôöúüàß]/i, 4],
      [/[åæëìîïòõøùûœšž]/i, 6],
      [/[ðýþÿ]/i, 9],
    ],
  },
  { encoding: 'windows-1254', script: 'Turkish', latin: true, letters: [[/[âçğıİîöşûü]/i, 4.5]] },
  {
    encoding: 'windows-1250',
    script: 'Central European',
    latin: true,
    letters: [[/[áâäăąćčçďđéěęíîłľńňóôöőřśšşťţúůüűýźżž]/i, 5.5]],
  },
  {
    encoding: 'windows-1251',
    script: 'Cyrillic',
    letters: [
      [/[оеаинтсрвлк]/i, 4],
      [/[а-яёіїє]/i, 6],
    ],
  },
  {
    encoding: 'windows-1256',
    script: 'Arabic',
    letters: [
      [/[اليمونرةبد]/, 4],
      [/\p{Script=Arabic}/u, 6.5],
    ],
  },
  {
    encoding: 'windows-1253',
    script: 'Greek',
    letters: [
      [/[αοιετνσςρκ]/i, 4.2],
      [/\p{Script=Greek}/u, 6],
    ],
  },
  { encoding: 'windows-1255', script: 'Hebrew', letters: [[/[א-ת]/, 5.2]] },
  {
    encoding: 'windows-874',
    script: 'Thai',
    letters: [
      [/[านรกอมงเยวลดสบ]|\p{M}/u, 5],
      [/[ก-์]/, 8.5],
    ],
  },
  {
    encoding: 'euc-kr',
    script: 'Korean',
    letters: [[{ test: isEverydayHangul }, 10], [/[가-힣]/, 14], CJK_PUNCTUATION],
  },
  {
    encoding: 'gbk',
    script: 'Simplified Chinese',
    letters: [HAN, CJK_PUNCTUATION],
    isEverydayPair: (lead, trail) => lead >= 0xa1 && lead <= 0xd7 && trail >= 0xa1,
  },
  {
    encoding: 'shift_jis',
    script: 'Japanese',
    letters: [[/[ぁ-ー]/, 8], HAN, CJK_PUNCTUATION],
    isEverydayPair: (lead) => lead <= 0x98,
  },
  {
    encoding: 'big5',
    script: 'Traditional Chinese',
    letters: [HAN, CJK_PUNCTUATION],
    isEverydayPair: (lead) => lead >= 0xa1 && lead <= 0xc6,
  },
];

const SAMPLE_BYTES = 4096;
const MISREAD_BITS = 24;
const SYMBOL = /[°º´–—‘’“”«»€µ²³№\u00a0]/;
const ASCII_LETTER = /[a-z]/i;

export function decodeAs(bytes: Uint8Array, encoding: string): string {
  // Streaming keeps Node 20 off a shortcut that reads windows-1252 as Latin-1.
  const decoder = new TextDecoder(encoding);
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/**
 * The code page in which the bytes read most like words. General-purpose detectors expect prose, and fail on a
 * table of numbers with a few place names in it.
 */
export function guessCodePage(bytes: Uint8Array): string {
  const sample = nonAsciiWords(bytes);
  const bits = CODE_PAGES.map(
    (page) => surpriseBits(decodeAs(sample, page.encoding), page) + rareHanBits(sample, page),
  );
  return CODE_PAGES[bits.indexOf(Math.min(...bits))].encoding;
}

function nonAsciiWords(bytes: Uint8Array): Uint8Array {
  const sample: number[] = [];
  let [wordStart, isAscii] = [0, true];
  for (let index = 0; index <= bytes.length && sample.length < SAMPLE_BYTES; index++) {
    if (bytes[index] > 0x7f) isAscii = false;
    if (bytes[index] >= 0x40) continue;
    if (!isAscii) sample.push(...bytes.subarray(wordStart, Math.min(index, wordStart + 200)), 0x20);
    [wordStart, isAscii] = [index + 1, true];
  }
  return Uint8Array.from(sample);
}

function surpriseBits(text: string, { letters, latin }: CodePage): number {
  let bits = 0;
  for (let index = 0; index < text.length; index++) {
    const [before, character, after] = [text[index - 1] ?? ' ', text[index], text[index + 1] ?? ' '];
    if (character <= '\x7f') {
      bits += 4;
    } else if (SYMBOL.test(character)) {
      bits += before > '\x7f' || after > '\x7f' ? 12 : 6;
    } else {
      bits += letters.find(([kind]) => kind.test(character))?.[1] ?? MISREAD_BITS;
      if (/\p{Ll}\p{Lu}/u.test(before + character)) bits += 8;
      if (latin ? before > '\x7f' : ASCII_LETTER.test(before + after)) bits += latin ? 3 : 9;
    }
  }
  return bits;
}

function rareHanBits(sample: Uint8Array, { isEverydayPair }: CodePage): number {
  let bits = 0;
  for (let index = 0; isEverydayPair && index < sample.length; index++) {
    if (sample[index] > 0x7f && !isEverydayPair(sample[index], sample[++index])) bits += 5;
  }
  return bits;
}
