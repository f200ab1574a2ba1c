import { Cartesian3, Color, PerspectiveFrustum, PrimitiveCollection, type CesiumWidget, type Scene } from 'cesium';
import { toGeodetic } from '../../../core/astro/earth';
import { useClock } from '../../../state/clock';
import { FIELD_OF_VIEW_RAD, type Lens } from '../camera/lens';
import { currentLens } from '../camera/rig';
import { Overlay } from '../overlay/overlay';
import { markersInView } from '../picture/in-view';
import type { Picture } from '../picture/picture';
import { countDoneBy } from '../picture/swaths';
import type { GroundUniforms } from './ground-primitive';

export type GroundLayer = 'areas' | 'swaths' | 'groups' | 'markers';

function eachLayer<Value>(make: () => Value): Record<GroundLayer, Value> {
  return { areas: make(), swaths: make(), groups: make(), markers: make() };
}

/**
 * Runs the frames, and only when something has changed. The clock alone repaints just the 2D overlay: the 3D scene,
 * which is slow without a GPU, is drawn again when the camera moves or an observation is completed.
 */
export class Stage {
  readonly scene: Scene;
  readonly pixelRatio: number;
  readonly slots: Record<GroundLayer, PrimitiveCollection>;
  readonly uniforms = eachLayer<GroundUniforms>(() => ({
    u_done: 0,
    u_opacity: 1,
    u_scale: 1,
    u_rim: Cartesian3.ZERO,
  }));
  private readonly overlay: Overlay;
  private readonly stopListening: (() => void)[];
  private picture?: Picture;
  private lens?: Lens;
  private frameRequest?: number;
  private isOverlayCurrent = false;
  private isStopped = false;

  constructor(
    private readonly widget: CesiumWidget,
    readonly isSoftware: boolean,
    private readonly events: { onSettled: (isSettled: boolean) => void; onFault: (error: unknown) => void },
  ) {
    this.scene = widget.scene;
    this.pixelRatio = isSoftware ? 1 : Math.min(2, window.devicePixelRatio);
    widget.resolutionScale = this.pixelRatio;
    simplify(this.scene);
    this.slots = eachLayer(() => this.scene.primitives.add(new PrimitiveCollection()));
    this.overlay = new Overlay(widget.container);
    this.stopListening = [
      // Cesium may want another frame after any that it draws.
      this.scene.postRender.addEventListener(() => this.schedule()),
      this.scene.renderError.addEventListener((_, error) => this.fail(error)),
    ];
  }

  show(picture: Picture): void {
    if (picture.theme !== this.picture?.theme) {
      this.scene.backgroundColor = Color.fromCssColorString(picture.theme.space);
      this.scene.globe.baseColor = Color.fromCssColorString(picture.theme.map.sea);
      this.redrawScene();
    }
    this.picture = picture;
    this.redrawOverlay();
  }

  setUniforms(layer: GroundLayer, values: Partial<GroundUniforms>): void {
    const uniforms = this.uniforms[layer];
    if (Object.entries(values).every(([name, value]) => Reflect.get(uniforms, name) === value)) return;
    Object.assign(uniforms, values);
    this.redrawScene();
  }

  redrawScene(): void {
    if (this.isStopped) return;
    this.scene.requestRender();
    this.schedule();
  }

  redrawOverlay(): void {
    this.isOverlayCurrent = false;
    this.schedule();
  }

  stop(): void {
    this.isStopped = true;
    for (const stop of this.stopListening) stop();
    this.overlay.remove();
  }

  private fail(error: unknown): void {
    this.isStopped = true;
    this.events.onFault(error);
  }

  private schedule(): void {
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = undefined;
      if (this.isStopped || this.widget.isDestroyed() || !this.picture) return;
      try {
        this.drawFrame(this.picture);
      } catch (error) {
        this.fail(error);
      }
    });
  }

  private drawFrame(picture: Picture): void {
    const lens = currentLens();
    if (lens.size.width === 0 || lens.size.height === 0) return;
    const { timeMs } = useClock.getState();
    const doneCount = countDoneBy(picture.swaths, timeMs);
    this.widget.resize();
    if (lens !== this.lens) aim(this.scene, (this.lens = lens));
    this.setUniforms('swaths', { u_done: doneCount });
    this.setUniforms('markers', { u_done: doneCount, u_scale: markersInView(picture.markers, lens).scale });
    this.widget.render();
    if (!this.isOverlayCurrent) this.overlay.paint({ picture, lens, timeMs });
    this.isOverlayCurrent = true;
    if (!this.scene.globe.tilesLoaded) this.schedule();
    this.events.onSettled(this.frameRequest === undefined);
  }
}

/** A flat map needs none of this, and without a GPU each costs a large part of every frame. */
function simplify(scene: Scene): void {
  const { globe, screenSpaceCameraController: controller } = scene;
  scene.fog.enabled = false;
  scene.logarithmicDepthBuffer = false;
  // One frustum for any distance: nothing on the ground relies on the depth buffer.
  scene.farToNearRatio = 1e9;
  globe.showGroundAtmosphere = false;
  globe.showWaterEffect = false;
  globe.showSkirts = false;
  globe.depthTestAgainstTerrain = true;
  globe.preloadAncestors = false;
  globe.loadingDescendantLimit = 200;
  controller.enableInputs = false;
  controller.enableCollisionDetection = false;
}

function aim({ camera }: Scene, { eye }: Lens): void {
  const [x, y, z] = eye.positionKm;
  camera.position = new Cartesian3(x * 1000, y * 1000, z * 1000);
  camera.direction = new Cartesian3(...eye.forward);
  camera.up = new Cartesian3(...eye.up);
  camera.right = Cartesian3.cross(camera.direction, camera.up, new Cartesian3());
  if (camera.frustum instanceof PerspectiveFrustum) camera.frustum.fov = FIELD_OF_VIEW_RAD;
  camera.frustum.near = Math.max(1, 0.3 * toGeodetic(eye.positionKm).altM);
  camera.frustum.far = 2e9;
}
