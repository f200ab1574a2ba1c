import type { MapDetail } from './outlines';

export async function loadMapFile<Content>(baseUrl: string, name: MapDetail | 'places'): Promise<Content> {
  const response = await fetch(new URL(`map/${name}.json`, baseUrl));
  if (!response.ok) throw new Error(`map/${name}.json could not be loaded (status ${response.status})`);
  return (await response.json()) as Content;
}
