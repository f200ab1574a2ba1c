import type { BoundingSphere, ComponentDatatype, IndexDatatype, PrimitiveType } from 'cesium';

// What ground-primitive.ts uses of Cesium's renderer, which the package exports but gives no types for.
declare module 'cesium' {
  interface Context {
    readonly webgl2: boolean;
  }

  interface Scene {
    readonly context: Context;
  }

  interface FrameState {
    commandList: DrawCommand[];
  }

  const BufferUsage: { STATIC_DRAW: number };
  const Pass: { OPAQUE: number };
  const RenderState: { fromCache(state: object): object };

  class Buffer {
    static createVertexBuffer(options: { context: Context; typedArray: ArrayBufferView; usage: number }): Buffer;
    static createIndexBuffer(options: {
      context: Context;
      typedArray: ArrayBufferView;
      usage: number;
      indexDatatype: IndexDatatype;
    }): Buffer;
  }

  class VertexArray {
    constructor(options: {
      context: Context;
      attributes: {
        index: number;
        vertexBuffer: Buffer;
        componentsPerAttribute: number;
        componentDatatype: ComponentDatatype;
        normalize: boolean;
      }[];
      indexBuffer?: Buffer;
    });
    destroy(): void;
  }

  class ShaderProgram {
    static fromCache(options: {
      context: Context;
      vertexShaderSource: string;
      fragmentShaderSource: string;
      attributeLocations: Record<string, number>;
    }): ShaderProgram;
    destroy(): void;
  }

  class DrawCommand {
    constructor(options: {
      vertexArray: VertexArray;
      primitiveType: PrimitiveType;
      shaderProgram: ShaderProgram;
      uniformMap: Record<string, () => unknown>;
      renderState: object;
      pass: number;
      boundingVolume: BoundingSphere;
      cull: boolean;
    });
    readonly vertexArray: VertexArray;
  }
}
