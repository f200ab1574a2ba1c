import { layerOfFeatures, type Layer } from './layer';
import { childText, findAll, leafTexts, nameOf, type Element } from './xml';
import { quote } from '../text';

/** Waypoints as a table, so that their coordinates are checked like any others. Routes and tracks are listed as unusable. */
export function readGpx(root: Element): Layer {
  const features = findAll(root, 'wpt', 'rte', 'trk').map((element, index) => {
    const number = index + 1;
    if (nameOf(element) === 'wpt') {
      const position = { lat: element.getAttribute('lat') ?? '', lon: element.getAttribute('lon') ?? '' };
      return { number, properties: { ...Object.fromEntries(leafTexts(element)), ...position } };
    }
    const kind = nameOf(element) === 'rte' ? 'route' : 'track';
    const problem = `the ${kind} ${quote(childText(element, 'name'))} is a line, and only points and areas can be targets`;
    return { number, properties: {}, problem };
  });
  const layer = layerOfFeatures(undefined, 'item', features);
  return { ...layer, hasGeometry: layer.columns.length === 0 };
}
