// Types for rasterscape.js. Use them with: /// <reference path="rasterscape.d.ts" />

declare namespace Rasterscape {
  /** A setting's value. An array is a vector or a list; a boolean is on or off. */
  type Value = string | number | boolean | readonly (string | number)[];

  /** Values by the names that links use, like `{preset: 'classic', 'sun-elevation': 20}`. */
  type Settings = Readonly<Record<string, Value>>;

  type Vector2 = [number, number];
  type Vector3 = [number, number, number];
  type Vector4 = [number, number, number, number];

  /** 16 numbers, column by column. */
  type Matrix = number[];

  /** In pixels. A missing side follows the picture on screen. */
  interface Size {
    width?: number;
    height?: number;
  }

  interface Stats {
    frames: number;
    triangles: number;
    drawCalls: number;
    /** How much of the present picture is done, from 0 to 1. Only ray tracing takes steps between. */
    progress: number;
    subpixelBits: number;
  }

  interface Vertex {
    object: Vector3;
    world: Vector3;
    view: Vector3;
    clip: Vector4;
    ndc: Vector3;
    unsnapped: Vector3;
    /** Snapped pixels from the bottom left, and depth from 0 to 1. */
    window: Vector3;
    normal: Vector3;
    shading: Record<string, number | number[]>;
  }

  interface Triangle {
    number: number;
    vertices: [Vertex, Vertex, Vertex];
    clippedBy: ('near' | 'far' | 'left' | 'right' | 'bottom' | 'top')[];
    outline: Vector3[];
    facesFront: boolean;
    doubleArea: number;
    edges: Vector3;
    topLeft: [boolean, boolean, boolean];
    barycentric: Vector3;
    perspectiveCorrect: Vector3;
    depth: number;
    rgb: Vector3;
  }

  interface Fragment {
    triangle: number;
    depth: number;
    outcome: 'culled' | 'hidden' | 'kept';
    drawn: boolean;
    samples: number;
  }

  interface Lookup {
    name: string;
    kind: 'flat' | 'volume' | 'cube';
    size: Vector2;
    encoding: 'linear' | 'srgb';
    filter: 'nearest' | 'bilinear' | 'trilinear'
        | 'nearest-mipmap-nearest' | 'linear-mipmap-nearest' | 'nearest-mipmap-linear';
    /** A volume and a cube map are read at three coordinates. */
    uv: Vector2 | Vector3;
    level: number;
    texels: {level: number; x: number; y: number; weight: number; rgba: Vector4}[];
    rgba: Vector4;
  }

  interface ShadowMap {
    fromWorld: Matrix;
    depthRange: number;
    bias: number;
    slopeBias: number;
    filterWidth: number;
    /** Column, row and depth of each texel that was tested. */
    texels: Vector3[];
  }

  interface Hit {
    what: string;
    draw: number | null;
    /** Null on an analytic surface. */
    triangle: number | null;
    position: Vector3;
    distance: number;
    normal: Vector3 | null;
    indexRatio: number | null;
  }

  interface Ray {
    number: number;
    sample: number;
    parent: number | null;
    kind: 'eye' | 'shadow' | 'reflected' | 'refracted' | 'bounce';
    origin: Vector3;
    direction: Vector3;
    time: number;
    hit: Hit | null;
    blocked: boolean;
    totalInternalReflection: boolean;
    weight: Vector3;
    contribution: Vector3;
  }

  /** How a pixel got its color. If it has rays, its triangle has only the keys that rays can give. */
  interface Trace {
    pixel: Vector2;
    size: Vector2;
    subpixelBits: number;
    /** Left, bottom, width and height of the view that the pixel is in, in window space. */
    viewport: [number, number, number, number];
    /** Null for full precision. */
    depthBits: number | null;
    rgb: Vector3;
    samples: Vector3[];
    matrices: {model: Matrix; view: Matrix; projection: Matrix};
    /** Null on the background. */
    triangle: Triangle | null;
    fragments: Fragment[];
    textures: Lookup[];
    /** Also the output stage's steps, such as `exposed`, `veil`, `geometric-mean` and `tone-mapped`. */
    shading: Record<string, number | number[]>;
    finish: {highlight: 'phong' | 'blinn' | 'ggx'; metal: boolean; twoSided: boolean} | null;
    lamps: Record<string, number | number[]>[];
    shadowMap: ShadowMap | null;
    /** Null unless the pixel is ray traced. */
    rays: Ray[] | null;
    sampling?: {count: number; listed: number; rest: Vector3; sum: Vector3};
    /** Why the trace may differ from the screen. */
    notice: string | null;
    light: {terms: {name: string; rgb: Vector3}[]; linear: Vector3};
  }

  interface EventMap extends Omit<HTMLElementEventMap, 'change' | 'error'> {
    change: CustomEvent<null>;
    error: CustomEvent<{message: string}>;
  }

  /** The `<raster-scape>` element. */
  interface Element extends HTMLElement {
    /** Settled when the first frame is drawn. */
    readonly ready: Promise<void>;
    /** Settled when the picture is finished, with every sample of its ray-traced parts. */
    readonly finished: Promise<void>;
    /** The URL of the present state. */
    readonly link: string;
    readonly stats: Stats;
    /** A setting's value as text. Throws on an unknown name. */
    get(name: string): string;
    /** Resolved once drawn. Rejected, with nothing changed, on a bad value. */
    set(settings: Settings): Promise<void>;
    /** Applies the settings and issues one frame at once. */
    draw(settings?: Settings): void;
    /** The picture, top row first. */
    capture(size?: Size): Promise<ImageData>;
    /** The trace of the pixel at a column and a row from the top left. */
    explain(x: number, y: number, size?: Size): Promise<Trace>;
    /** Takes files as a drop does. */
    load(files: FileList | readonly File[]): Promise<void>;
    /** An sRGB color in every space, keyed as by the `color` command. The hue of a gray is null. */
    convertColor(color: string): Promise<Record<string, number | null>>;
    addEventListener<K extends keyof EventMap>(
      type: K,
      listener: (this: Element, event: EventMap[K]) => unknown,
      options?: boolean | AddEventListenerOptions,
    ): void;
    addEventListener(
      type: string,
      listener: EventListenerOrEventListenerObject,
      options?: boolean | AddEventListenerOptions,
    ): void;
  }

  /** What a page may post to an iframe of index.html. */
  type Request =
    | {rasterscape: 'get'; name: string; id?: unknown}
    | {rasterscape: 'set'; settings: Settings; id?: unknown};

  /** What such an iframe posts to its parent. */
  type Message =
    | {rasterscape: 'ready'}
    | {rasterscape: 'change'; link: string}
    | {rasterscape: 'result'; id?: unknown; value?: string}
    | {rasterscape: 'error'; id?: unknown; message: string};
}

interface HTMLElementTagNameMap {
  'raster-scape': Rasterscape.Element;
}
