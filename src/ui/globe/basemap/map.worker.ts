import { expose, transfer } from 'comlink';
import { readOutlines, type MapDetail, type Outlines, type OutlinesFile } from '../../../io/map/outlines';
import { readTowns, type PlacesFile, type Town } from '../../../io/map/places';
import { holdLock } from '../../../worker/worker-handle';
import { TownSearch } from '../places/town-search';
import { detailFor, drawTile, type MapStyle, type TileAddress } from './draw-tile';
import { loadMapFile } from '../../../io/map/map-files';

const outlines: Partial<Record<MapDetail, Promise<Outlines>>> = {};
let search: Promise<TownSearch> | undefined;

function outlinesOf(baseUrl: string, detail: MapDetail): Promise<Outlines> {
  return (outlines[detail] ??= loadMapFile<OutlinesFile>(baseUrl, detail).then(readOutlines));
}

const mapService = {
  holdLock,

  async loadOutlines(baseUrl: string): Promise<void> {
    await Promise.all([outlinesOf(baseUrl, 'coarse'), outlinesOf(baseUrl, 'fine')]);
  },

  async drawTile(baseUrl: string, address: TileAddress, style: MapStyle): Promise<ImageBitmap> {
    const bitmap = drawTile(address, await outlinesOf(baseUrl, detailFor(address.level)), style);
    return transfer(bitmap, [bitmap]);
  },

  async findTowns(baseUrl: string, query: string): Promise<Town[]> {
    search ??= loadMapFile<PlacesFile>(baseUrl, 'places').then((file) => new TownSearch(readTowns(file)));
    return (await search).find(query);
  },
};

export type MapService = typeof mapService;

expose(mapService);
