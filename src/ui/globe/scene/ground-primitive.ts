import {
  Appearance,
  BlendingState,
  BoundingSphere,
  Cartesian3,
  ComponentDatatype,
  Ellipsoid,
  Geometry,
  GeometryAttribute,
  GeometryAttributes,
  GeometryInstance,
  Primitive,
  PrimitiveType,
} from 'cesium';
import type { Vertices } from '../ground/vertices';

/** What may change from frame to frame without building the primitive again. */
export interface GroundUniforms {
  /** How many of the plan's observations are over. A vertex takes its later look once this reaches its `doneAt`. */
  u_done: number;
  u_opacity: number;
  /** Of markers: their size and the colour of their outline. */
  u_scale?: number;
  u_rim?: Cartesian3;
}

export interface Shaders {
  vertex: string;
  fragment: string;
}

/** Shared by every vertex shader. `style.w` is the vertex's `doneAt`. */
const VERTEX_HEAD = `
in vec3 position3DHigh;
in vec3 position3DLow;
in float batchId;
in vec4 style;
in vec4 tint;
uniform float u_done;
uniform float u_opacity;

// Negative beyond the horizon.
float elevationOf(vec4 fromEye) {
  return dot(normalize((position3DHigh + position3DLow) * vec3(1.0, 1.0, 1.00674)), normalize(-fromEye.xyz));
}
`;

/**
 * One draw call for any number of things on the ground. They are painted in order with no depth test, so they never
 * fight with the globe or each other, and the shaders hide what lies beyond the horizon.
 */
export function groundPrimitive(vertices: Vertices, shaders: Shaders, uniforms: GroundUniforms): Primitive {
  const attributes = Object.assign(new GeometryAttributes(), {
    position: attribute(vertices.positionsM, ComponentDatatype.DOUBLE, 3),
    style: attribute(vertices.styles, ComponentDatatype.FLOAT, 4),
    tint: attribute(vertices.tints, ComponentDatatype.UNSIGNED_BYTE, 4),
    ...(vertices.alongs && { along: attribute(vertices.alongs, ComponentDatatype.FLOAT, 4) }),
  });
  const geometry = new Geometry({
    attributes,
    indices: vertices.triangles,
    primitiveType: vertices.triangles ? PrimitiveType.TRIANGLES : PrimitiveType.POINTS,
    boundingSphere: new BoundingSphere(Cartesian3.ZERO, Ellipsoid.WGS84.maximumRadius * 1.01),
  });
  const appearance = new Appearance({
    translucent: false,
    vertexShaderSource: VERTEX_HEAD + shaders.vertex,
    fragmentShaderSource: shaders.fragment,
    renderState: { depthTest: { enabled: false }, blending: BlendingState.ALPHA_BLEND },
  });
  return new Primitive({
    geometryInstances: new GeometryInstance({ geometry }),
    appearance: Object.assign(appearance, { uniforms }),
    asynchronous: false,
    allowPicking: false,
    compressVertices: false,
    cull: false,
  });
}

function attribute(
  values: Float64Array | Float32Array | Uint8Array,
  componentDatatype: ComponentDatatype,
  componentsPerAttribute: number,
): GeometryAttribute {
  return new GeometryAttribute({
    values,
    componentDatatype,
    componentsPerAttribute,
    normalize: values instanceof Uint8Array,
  });
}
