/** Hands out ids that differ from each other and from those already taken, by adding -2, -3 and so on. */
export function idIssuer(taken: Iterable<string>): (wanted: string) => string {
  const used = new Set(taken);
  const lastSuffix = new Map<string, number>();
  return (wanted) => {
    let [id, suffix] = [wanted, lastSuffix.get(wanted) ?? 1];
    while (used.has(id)) id = `${wanted}-${++suffix}`;
    if (suffix > 1) lastSuffix.set(wanted, suffix);
    used.add(id);
    return id;
  };
}
