import { InputError } from '../../../core/scenario/input-error';
import { isObject, type JsonObject } from '../json';
import { quote } from '../text';
import { layerOfFeatures, type Feature, type Layer } from './layer';
import { reproject, toDegreesFromEpsg, type ToDegrees } from './projection';

/** GeoJSON, or any JSON list of records, which is read as a table. */
export function readJsonLayer(data: unknown): Layer {
  const toDegrees = isObject(data) ? declaredProjection(data) : undefined;
  const features = itemsOf(data).map((item, index): Feature => {
    const number = index + 1;
    if (!isObject(item)) return { number, properties: {}, problem: 'is not a JSON object' };
    const isFeature = 'geometry' in item || 'properties' in item;
    if (!isFeature && !isGeometry(item)) return { number, properties: item };
    const geometry = isFeature ? item.geometry : item;
    const properties = isObject(item.properties) ? item.properties : isFeature ? { ...item, geometry: null } : {};
    return {
      number,
      geometry: toDegrees ? reproject(geometry, toDegrees) : geometry,
      properties: { ...properties, id: item.id ?? properties.id, ...priorityInProse(properties) },
    };
  });
  return layerOfFeatures(undefined, 'feature', features);
}

function isGeometry(item: JsonObject): boolean {
  return /^(?:multi)?(?:point|linestring|polygon)$|^geometrycollection$/i.test(
    typeof item.type === 'string' ? item.type : '',
  );
}

function itemsOf(data: unknown): unknown[] {
  if (Array.isArray(data))
    return data.flatMap((item) => (isObject(item) && Array.isArray(item.features) ? item.features : [item]));
  if (!isObject(data)) throw new InputError('The JSON holds neither GeoJSON nor a list of records.');
  if (data.type === 'Topology') throw new InputError('TopoJSON cannot be read. Export the layer as GeoJSON.');
  if (Array.isArray(data.features)) return data.features;
  if (data.type === 'FeatureCollection') throw new InputError('The FeatureCollection has no "features" list.');
  if (isGeometry(data) || 'geometry' in data) return [data];
  const lists = Object.values(data).filter((value): value is unknown[] => Array.isArray(value) && isObject(value[0]));
  return lists.sort((a, b) => b.length - a.length)[0] ?? [data];
}

/** Before 2016 GeoJSON could name a coordinate system, and GIS programs still write one. */
function declaredProjection({ crs }: JsonObject): ToDegrees | undefined {
  const { name, code } = isObject(crs) && isObject(crs.properties) ? crs.properties : ({} as JsonObject);
  const label = typeof name === 'string' ? name : typeof code === 'number' ? `EPSG:${code}` : '';
  if (!/EPSG/i.test(label)) return undefined;
  const toDegrees = toDegreesFromEpsg(Number(/\d+$/.exec(label.slice(-20))?.[0]));
  if (toDegrees) return toDegrees;
  throw new InputError(
    `The coordinate system ${quote(label)} is not known. Export the layer in WGS 84 (EPSG:4326), or as a zipped shapefile.`,
  );
}

/** Catalogues such as the Disasters Charter's give a priority only inside a description. */
function priorityInProse({ summary, description }: JsonObject): JsonObject {
  const prose = [summary, description].filter((text) => typeof text === 'string').join(' ');
  return { 'Priority in the description': /\bpriority ?: ?(\d+)/i.exec(prose)?.[1] };
}
