const LINE_LENGTH = 69;
const DECIMAL = /^ *[+-]?\d*\.\d+ *$/;
const EXPONENT = /^[ +-][ \d]{4}\d[ +-]\d$/;

/** Name, first column, end column and form of each field that SGP4 reads. */
const FIELDS: [string, number, number, RegExp][][] = [
  [
    ['catalogue number', 2, 7, /^[ \dA-Z][ \d]{3}\d$/],
    ['epoch', 18, 32, /^\d\d[ \d]{2}\d\.\d+ *$/],
    ['drag term', 53, 61, EXPONENT],
  ],
  [
    ['inclination', 8, 16, DECIMAL],
    ['ascending node', 17, 25, DECIMAL],
    ['eccentricity', 26, 33, /^[ \d]{6}\d$/],
    ['argument of perigee', 34, 42, DECIMAL],
    ['mean anomaly', 43, 51, DECIMAL],
    ['mean motion', 52, 63, DECIMAL],
  ],
];

export function tleChecksum(line: string): number {
  let sum = 0;
  for (const character of line.slice(0, LINE_LENGTH - 1)) sum += character === '-' ? 1 : Number(character) || 0;
  return sum % 10;
}

/** What is wrong with a two-line element set, if anything. SGP4 itself turns a damaged one into a plausible orbit. */
export function tleProblem(lines: readonly [string, string]): string | undefined {
  for (const [index, untrimmed] of lines.entries()) {
    const line = untrimmed.trimEnd();
    const name = `TLE line ${index + 1}`;
    if (!line.startsWith(`${index + 1} `)) return `${name} must start with "${index + 1} "`;
    if (line.length !== LINE_LENGTH) {
      return `${name} has ${line.length} characters instead of ${LINE_LENGTH}${line.length < LINE_LENGTH ? ': it is cut short' : ''}`;
    }
    for (const [field, from, to, form] of FIELDS[index]) {
      if (!form.test(line.slice(from, to))) return `${name} has an unreadable ${field}: "${line.slice(from, to)}"`;
    }
    if (line.at(-1) !== String(tleChecksum(line))) {
      return `${name} is corrupt: its checksum is ${line.at(-1)}, but its digits add up to ${tleChecksum(line)}`;
    }
  }
  const [first, second] = lines.map((line) => line.slice(2, 7).replaceAll(' ', '0'));
  if (first !== second) return `TLE lines 1 and 2 belong to different satellites (${first} and ${second})`;
  const day = Number(lines[0].slice(20, 32));
  if (day < 1 || day >= 367) return `TLE line 1 has an epoch on day ${day} of the year`;
  if (Number(lines[1].slice(8, 16)) > 180) return 'TLE line 2 has an inclination above 180 degrees';
  if (Number(lines[1].slice(52, 63)) <= 0) return 'TLE line 2 has no mean motion';
  return undefined;
}
