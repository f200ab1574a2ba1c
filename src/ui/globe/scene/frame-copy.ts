const POLL_MS = 4;

/**
 * Shows a WebGL canvas through a 2D copy. Without a GPU, a browser that has to show the canvas itself stops the page
 * until the frame is drawn, which can take a quarter of a second. This lets the page go on meanwhile.
 */
export class FrameCopy {
  private readonly canvas = document.createElement('canvas');
  private readonly gl: WebGL2RenderingContext;
  private readonly buffer: WebGLBuffer;
  private image = new ImageData(1, 1);

  constructor(private readonly source: HTMLCanvasElement) {
    const gl = source.getContext('webgl2');
    if (!gl) throw new Error('This browser gave the globe no WebGL 2 context.');
    this.gl = gl;
    this.buffer = gl.createBuffer();
    source.style.visibility = 'hidden';
    // WebGL's first row is the bottom one.
    this.canvas.style.scale = '1 -1';
    source.after(this.canvas);
  }

  remove(): void {
    this.canvas.remove();
  }

  /** Call it in the task that gave the drawing commands. Resolves when the frame is shown, or the context is lost. */
  async show(): Promise<void> {
    const { gl, canvas } = this;
    const { width, height } = this.source;
    if (width !== this.image.width || height !== this.image.height) this.image = new ImageData(width, height);
    const { data } = this.image;
    this.withBuffer(() => {
      gl.bufferData(gl.PIXEL_PACK_BUFFER, data.length, gl.STREAM_READ);
      gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, 0);
    });
    await this.finished();
    if (gl.isContextLost()) return;
    this.withBuffer(() => gl.getBufferSubData(gl.PIXEL_PACK_BUFFER, 0, data));
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.getContext('2d', { willReadFrequently: true })?.putImageData(this.image, 0, 0);
  }

  /** Resolves when the commands given so far have been carried out. */
  async finished(): Promise<void> {
    const { gl } = this;
    const fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    if (!fence) return;
    gl.flush();
    do await new Promise((resolve) => setTimeout(resolve, POLL_MS));
    while (gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED);
    gl.deleteSync(fence);
  }

  private withBuffer(act: () => void): void {
    const { gl } = this;
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, this.buffer);
    act();
    gl.bindBuffer(gl.PIXEL_PACK_BUFFER, null);
  }
}
