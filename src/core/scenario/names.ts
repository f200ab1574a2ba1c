/** What people call a target or a satellite. */
export function displayName(item: { id: string; name?: string }): string {
  return item.name?.trim() || item.id;
}
