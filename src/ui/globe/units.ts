/** The largest of 1, 2 and 5 times a power of ten that is no more than a length. */
export function roundLengthKm(mostKm: number): number {
  const decadeKm = 10 ** Math.floor(Math.log10(mostKm));
  return decadeKm * ([5, 2].find((multiple) => multiple * decadeKm <= mostKm) ?? 1);
}
