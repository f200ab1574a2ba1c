import { Cartesian3, EllipsoidTerrainProvider, PerspectiveFrustum, type Scene } from 'cesium';
import { toGeodetic } from '../../../core/astro/earth';
import { FIELD_OF_VIEW_RAD, type Lens } from '../camera/lens';

/** A flat map needs none of this, and without a GPU each costs a large part of every frame. */
export function simplify(scene: Scene, isSoftware: boolean): void {
  const { globe, screenSpaceCameraController: controller } = scene;
  scene.fog.enabled = false;
  scene.logarithmicDepthBuffer = false;
  // One frustum for any distance: nothing on the ground relies on the depth buffer.
  scene.farToNearRatio = 1e9;
  globe.showGroundAtmosphere = false;
  globe.showWaterEffect = false;
  globe.showSkirts = false;
  globe.depthTestAgainstTerrain = true;
  // Told that every tile exists, Cesium goes straight to the level in view instead of loading each one above it.
  globe.terrainProvider = Object.assign(new EllipsoidTerrainProvider(), { getTileDataAvailable: () => true });
  globe.preloadAncestors = !isSoftware;
  globe.loadingDescendantLimit = 200;
  controller.enableInputs = false;
  controller.enableCollisionDetection = false;
}

export function aim({ camera }: Scene, { eye }: Lens): void {
  const [x, y, z] = eye.positionKm;
  camera.position = new Cartesian3(x * 1000, y * 1000, z * 1000);
  camera.direction = new Cartesian3(...eye.forward);
  camera.up = new Cartesian3(...eye.up);
  camera.right = Cartesian3.cross(camera.direction, camera.up, new Cartesian3());
  if (camera.frustum instanceof PerspectiveFrustum) camera.frustum.fov = FIELD_OF_VIEW_RAD;
  camera.frustum.near = Math.max(1, 0.3 * toGeodetic(eye.positionKm).altM);
  camera.frustum.far = 2e9;
}
