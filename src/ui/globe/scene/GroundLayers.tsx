import { Cartesian3, Color } from 'cesium';
import { useDeferredValue, useEffect, useMemo } from 'react';
import type { Vertices } from '../ground/vertices';
import type { Picture } from '../picture/picture';
import { groundPrimitive } from './ground-primitive';
import { areaVertices, groupVertices, markerVertices, swathVertices } from './layers';
import { MARKER_SHADERS, MESH_SHADERS } from './shaders';
import { type GroundLayer, type Stage } from './stage';

const STALE_SWATH_OPACITY = 0.35;
const STALE_MARKER_OPACITY = 0.8;

/** Everything numerous, as one primitive for each kind. */
export function GroundLayers({ stage, picture }: { stage: Stage; picture: Picture }): null {
  const { targets, markers, swaths, groups, links, theme, isStale } = picture;
  // A large plan's swaths are built in a task of their own, after the rest of the page has taken the plan.
  const drawnSwaths = useDeferredValue(swaths);
  const showsSwaths = !picture.hidden.includes('swaths');
  useLayer(
    stage,
    'areas',
    useMemo(() => areaVertices(targets), [targets]),
  );
  useLayer(
    stage,
    'swaths',
    useMemo(() => (showsSwaths ? swathVertices(drawnSwaths, theme) : undefined), [showsSwaths, drawnSwaths, theme]),
  );
  useLayer(
    stage,
    'groups',
    useMemo(() => groupVertices(groups, links, theme), [groups, links, theme]),
  );
  useLayer(
    stage,
    'markers',
    useMemo(() => markerVertices(markers, swaths), [markers, swaths]),
  );

  useEffect(() => {
    const { red, green, blue } = Color.fromCssColorString(theme.rim);
    stage.setUniforms('markers', {
      u_rim: new Cartesian3(red, green, blue),
      u_opacity: isStale ? STALE_MARKER_OPACITY : 1,
    });
    stage.setUniforms('swaths', { u_opacity: isStale ? STALE_SWATH_OPACITY : 1 });
  }, [stage, theme, isStale]);
  return null;
}

function useLayer(stage: Stage, layer: GroundLayer, vertices: Vertices | undefined): void {
  useEffect(() => {
    if (!vertices) return undefined;
    const slot = stage.slots[layer];
    slot.add(groundPrimitive(vertices, layer === 'markers' ? MARKER_SHADERS : MESH_SHADERS, stage.uniforms[layer]));
    stage.redrawScene();
    return () => {
      if (!slot.isDestroyed()) slot.removeAll();
      stage.redrawScene();
    };
  }, [stage, layer, vertices]);
}
