import { Cartesian3, Color, PrimitiveCollection, type CesiumWidget, type Scene } from 'cesium';
import { useClock } from '../../../state/clock';
import type { Lens } from '../camera/lens';
import { currentLens } from '../camera/rig';
import { Overlay } from '../overlay/overlay';
import { markersInView } from '../picture/in-view';
import type { Picture } from '../picture/picture';
import { countDoneBy } from '../picture/swaths';
import type { GroundUniforms } from './ground-primitive';
import { useSettled } from './settled';
import { aim, simplify } from './set-up';

/** Without a GPU, tiles that arrive are shown in batches, since a frame costs more than a tile. */
const SOFTWARE_TILE_WAIT_MS = 100;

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
  private picture?: Picture;
  private lens?: Lens;
  private isScheduled = false;
  private tileTimer?: ReturnType<typeof setTimeout>;
  private isSceneCurrent = false;
  private isOverlayCurrent = false;
  private isStopped = false;

  constructor(
    private readonly widget: CesiumWidget,
    readonly isSoftware: boolean,
    private readonly onFault: (error: unknown) => void,
  ) {
    this.scene = widget.scene;
    this.pixelRatio = isSoftware ? 1 : Math.min(2, window.devicePixelRatio);
    widget.resolutionScale = this.pixelRatio;
    simplify(this.scene, isSoftware);
    this.slots = eachLayer(() => this.scene.primitives.add(new PrimitiveCollection()));
    this.overlay = new Overlay(widget.container, isSoftware);
    this.scene.renderError.addEventListener((_, error) => this.fail(error));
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
    this.isSceneCurrent = false;
    useSettled.setState(false);
    this.schedule();
  }

  /** A tile has arrived, or failed to. */
  noteTile(): void {
    if (this.isStopped) return;
    this.scene.requestRender();
    this.awaitTiles();
  }

  redrawOverlay(): void {
    if (currentLens() !== this.lens) useSettled.setState(false);
    this.isOverlayCurrent = false;
    this.schedule();
  }

  stop(): void {
    this.isStopped = true;
    useSettled.setState(false);
    this.overlay.remove();
  }

  private fail(error: unknown): void {
    this.isStopped = true;
    this.onFault(error);
  }

  private awaitTiles(): void {
    const look = (): void => {
      this.tileTimer = undefined;
      this.isSceneCurrent = false;
      this.schedule();
    };
    this.tileTimer ??= setTimeout(look, this.isSoftware ? SOFTWARE_TILE_WAIT_MS : 0);
  }

  private schedule(): void {
    if (this.isScheduled) return;
    this.isScheduled = true;
    requestAnimationFrame(() => {
      this.isScheduled = false;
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
    if (lens !== this.lens) {
      this.lens = lens;
      this.widget.resize();
      aim(this.scene, lens);
      this.redrawScene();
    }
    this.setUniforms('swaths', { u_done: doneCount });
    this.setUniforms('markers', { u_done: doneCount, u_scale: markersInView(picture.markers, lens).scale });
    if (!this.isSceneCurrent) this.widget.render();
    this.isSceneCurrent = true;
    if (!this.isOverlayCurrent) this.overlay.paint({ picture, lens, timeMs });
    this.isOverlayCurrent = true;
    if (!this.scene.globe.tilesLoaded) this.awaitTiles();
    useSettled.setState(this.tileTimer === undefined);
  }
}
