import {
  GeographicTilingScheme,
  Event as CesiumEvent,
  ImageryLayer,
  UrlTemplateImageryProvider,
  type ImageryProvider,
} from 'cesium';
import { useEffect } from 'react';
import { useMapFaults, useMapSettings } from '../map-settings';
import type { Stage } from '../scene/stage';
import type { MapStyle } from './draw-tile';
import { requestTile } from './map-service';

const DEEPEST_OFFLINE_LEVEL = 12;
const DEEPEST_TILE_LEVEL = 18;

/** The offline map, and over it any tiles that the user has chosen: it shows through wherever one of those fails. */
export function Basemap({ stage, colours }: { stage: Stage; colours: Omit<MapStyle, 'pixelRatio'> }): null {
  const tileUrl = useMapSettings((settings) => (settings.usesTiles ? settings.tileUrl : undefined));

  useEffect(() => {
    const style = { ...colours, pixelRatio: stage.pixelRatio };
    return addLayer(stage, offlineProvider(style), 'offlineMapFails', 0);
  }, [stage, colours]);

  useEffect(() => {
    if (!tileUrl) return undefined;
    const provider = new UrlTemplateImageryProvider({
      url: tileUrl,
      maximumLevel: DEEPEST_TILE_LEVEL,
      enablePickFeatures: false,
    });
    return addLayer(stage, provider, 'tilesFail', 1);
  }, [stage, tileUrl]);

  return null;
}

function addLayer(
  stage: Stage,
  provider: ImageryProvider,
  fault: 'tilesFail' | 'offlineMapFails',
  index: number,
): () => void {
  let isInUse = true;
  const report = (fails: boolean): void => {
    if (!isInUse) return;
    useMapFaults.setState({ [fault]: fails });
    stage.noteTile();
  };
  const requestImage = provider.requestImage.bind(provider);
  provider.requestImage = (...tile) =>
    requestImage(...tile)?.then((image) => {
      report(false);
      return image;
    });
  provider.errorEvent.addEventListener(() => report(true));
  const layer = new ImageryLayer(provider, { maximumAnisotropy: stage.isSoftware ? 1 : undefined });
  const { imageryLayers } = stage.scene;
  imageryLayers.add(layer, index);
  stage.redrawScene();
  return () => {
    report(false);
    isInUse = false;
    if (!imageryLayers.isDestroyed()) imageryLayers.remove(layer);
    stage.redrawScene();
  };
}

function offlineProvider(style: MapStyle): ImageryProvider {
  const tilingScheme = new GeographicTilingScheme();
  const provider: Partial<ImageryProvider> = {
    tilingScheme,
    rectangle: tilingScheme.rectangle,
    tileWidth: 256,
    tileHeight: 256,
    minimumLevel: 0,
    maximumLevel: DEEPEST_OFFLINE_LEVEL,
    hasAlphaChannel: false,
    errorEvent: new CesiumEvent(),
    getTileCredits: () => [],
    requestImage: (x, y, level) => requestTile({ x, y, level }, style),
  };
  return provider as ImageryProvider;
}
