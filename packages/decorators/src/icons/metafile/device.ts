import type { Point, Rect, Size } from '@gme/core';
import { escapeXml } from '../../markup/markup.js';
import { dataUrl } from '../data-url.js';
import { encodePng, MOST_PIXELS, type Pixels } from '../png.js';
import { figure, IDENTITY, multiply, pathData, rectangle, transform } from './geometry.js';
import type { Edges, Matrix, Segment } from './geometry.js';
import type { Font, Pen, Tool } from './tools.js';

/** The part of a device that a file saves and restores. */
export interface State extends Required<Tool> {
  windowOrigin: Point;
  windowExtent: Point;
  viewportOrigin: Point;
  viewportExtent: Point;
  mapMode: number;
  world: Matrix;
  position: Point;
  textColor: string;
  textAlign: number;
  background: string;
  evenOdd: boolean;
  clockwise: boolean;
  /** How pens and brushes combine with what is below. */
  mix: number;
  /** The number of the clip path in force. */
  clip: number | undefined;
}

const ORIGIN: Point = { x: 0, y: 0 };
const FONT: Font = {
  height: -12,
  turn: 0,
  weight: 400,
  italic: false,
  underline: false,
  encoding: 'windows-1252',
  face: '',
};
const DASHES = [[], [4, 2], [1, 2], [4, 2, 1, 2], [4, 2, 1, 2, 1, 2]];
/** Inverting, exclusive or, and no operation: files use them in pairs that cancel out. */
const UNSEEN_MIXES = [6, 7, 11];
const ALIGN = { followsPosition: 1, right: 2, center: 6, bottom: 8, baseline: 24 };
const RASTER = { pattern: 0xf00021, black: 0x42, white: 0xff0062 };
/** The raster operations by which a mask and an image make a cut-out. */
const BLENDS = new Map([
  [0x8800c6, 'multiply'],
  [0xee0086, 'screen'],
  [0x660046, 'difference'],
]);

function attributes(values: Record<string, string | number | false | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) =>
      value === undefined || value === false
        ? ''
        : ` ${name}="${typeof value === 'number' ? figure(value) : escapeXml(value)}"`,
    )
    .join('');
}

/** A Windows drawing surface that writes SVG. Its methods take logical coordinates. */
export class Device {
  state: State = {
    pen: { color: '#000000', width: 0, style: 0 },
    brush: { color: '#ffffff' },
    font: FONT,
    windowOrigin: ORIGIN,
    windowExtent: { x: 1, y: 1 },
    viewportOrigin: ORIGIN,
    viewportExtent: { x: 1, y: 1 },
    mapMode: 1,
    world: IDENTITY,
    position: ORIGIN,
    textColor: '#000000',
    textAlign: 0,
    background: '#ffffff',
    evenOdd: true,
    clockwise: false,
    mix: 13,
    clip: undefined,
  };
  readonly size: Size;
  readonly #mapping: (state: State) => Matrix;
  readonly #saved: State[] = [];
  readonly #clips: string[] = [];
  readonly #elements: (() => string | Promise<string>)[] = [];
  #pixelCount = 0;
  #path = '';
  #recording = false;
  /** Whether the path's last figure ends at the current position. */
  #joined = false;

  /** `mapping` leads from a state's page coordinates to the picture's pixels. */
  constructor(size: Size, mapping: (state: State) => Matrix) {
    this.size = size;
    this.#mapping = mapping;
  }

  get isBlank(): boolean {
    return this.#elements.length === 0;
  }

  set(changes: Partial<State> | Tool | undefined): void {
    Object.assign(this.state, changes);
  }

  save(): void {
    this.#saved.push({ ...this.state });
  }

  /** A negative level counts back from the latest. */
  restore(level: number): void {
    this.state = this.#saved.splice(level < 0 ? level : Math.max(0, level - 1))[0] ?? this.state;
  }

  moveTo(position: Point): void {
    this.set({ position });
    this.#joined = false;
  }

  /** Goes on from the current position. */
  lineTo(points: readonly Point[], command: 'L' | 'C' = 'L'): void {
    const start: Segment[] = this.#recording && this.#joined ? [] : [['M', [this.state.position]]];
    this.draw([...start, [command, points]]);
    this.set({ position: points.at(-1) ?? this.state.position });
    this.#joined = true;
  }

  /** Outlines a shape and fills it if it is closed, or adds it to the path that is being recorded. */
  draw(segments: readonly Segment[]): void {
    const data = pathData(segments, this.#matrix);
    this.#joined = false;
    if (this.#recording) this.#path += data;
    else this.#paint(data, segments.at(-1)?.[0] === 'Z', true);
  }

  recordPath(recording: boolean): void {
    if (recording) this.#path = '';
    this.#recording = recording;
    this.#joined = false;
  }

  paintPath(fill: boolean, stroke: boolean): void {
    this.#paint(this.#path, fill, stroke);
    this.#path = '';
  }

  /** Narrows the clip to a shape, or to the recorded path. */
  clipTo(segments?: readonly Segment[], matrix = this.#matrix): void {
    const d = segments ? pathData(segments, matrix) : this.#path;
    const own = attributes({ id: `c${this.#clips.length}`, 'clip-path': this.#clipPath });
    const rule = !segments && this.state.evenOdd && 'evenodd';
    this.set({ clip: this.#clips.length });
    this.#clips.push(`<clipPath${own}><path${attributes({ d, 'clip-rule': rule })}/></clipPath>`);
  }

  fill(edges: Edges, color: string | undefined): void {
    if (color)
      this.#add(`<path${attributes({ d: pathData(rectangle(edges), this.#matrix), fill: color })}/>`);
  }

  /** `width` is what the text measured in the font that it was written with, where the file tells. */
  text(text: string, at: Point, width?: number): void {
    const { font, textAlign, textColor, position } = this.state;
    const follows = textAlign & ALIGN.followsPosition;
    const start = follows ? position : at;
    if (follows) this.moveTo({ x: start.x + (width ?? 0), y: start.y });
    if (!text.trim() || this.#recording) return;
    const matrix = this.#matrix;
    const { x, y } = transform(matrix, start);
    // A positive height is that of a line, a negative one that of the letters.
    const size =
      (font.height > 0 ? 0.87 * font.height : -font.height) * Math.hypot(matrix[2], matrix[3]) || 12;
    const [across, down] = [textAlign & ALIGN.center, textAlign & ALIGN.baseline];
    const turn = (Math.atan2(matrix[1], Math.abs(matrix[0])) * 180) / Math.PI - font.turn / 10;
    const generic = /times|roman|georgia/i.test(font.face)
      ? 'serif'
      : /courier|mono/i.test(font.face)
        ? 'monospace'
        : 'sans-serif';
    const style = attributes({
      transform: `translate(${figure(x)} ${figure(y)}) rotate(${figure(turn)})`,
      y: down === ALIGN.baseline ? 0 : size * (down === ALIGN.bottom ? -0.21 : 0.9),
      fill: textColor,
      'font-family': `'${font.face.replace(/[^\p{L}\p{N} -]/gu, '')}', ${generic}`,
      'font-size': size,
      'font-weight': font.weight >= 600 && 'bold',
      'font-style': font.italic && 'italic',
      'text-decoration': font.underline && 'underline',
      'text-anchor': across === ALIGN.center ? 'middle' : across === ALIGN.right && 'end',
      textLength: !!width && width > 0 && width * Math.hypot(matrix[0], matrix[1]),
    });
    this.#add(`<text${style} xml:space="preserve">${escapeXml(text.replaceAll('\0', ''))}</text>`);
  }

  /** Stretches the `source` part of a bitmap over `target`. Without a bitmap, the raster operation alone fills it. */
  copy(
    target: Rect,
    operation: number,
    bitmap?: { pixels: Pixels | undefined; source: Rect; opacity?: number },
  ): void {
    const { x, y, width, height } = target;
    const plain = new Map([
      [RASTER.pattern, this.state.brush.color],
      [RASTER.black, '#000000'],
      [RASTER.white, '#ffffff'],
    ]);
    if (!bitmap || plain.has(operation))
      return this.fill([x, y, x + width, y + height], plain.get(operation));
    const { pixels, source, opacity } = bitmap;
    if (!pixels || !source.width || !source.height) return;
    this.#pixelCount += pixels.width * pixels.height;
    if (this.#pixelCount > MOST_PIXELS) throw new RangeError('The bitmaps are too large for an icon.');
    const [across, down] = [width / source.width, height / source.height];
    const matrix = multiply(this.#matrix, [across, 0, 0, down, x - source.x * across, y - source.y * down]);
    const { clip } = this.state;
    this.clipTo(rectangle([x, y, x + width, y + height]));
    const blend = BLENDS.get(operation);
    const group = attributes({
      'clip-path': this.#clipPath,
      opacity,
      style: blend && `mix-blend-mode:${blend}`,
    });
    const place = attributes({
      width: pixels.width,
      height: pixels.height,
      transform: `matrix(${matrix.map(figure).join(' ')})`,
    });
    this.set({ clip });
    this.#elements.push(
      async () => `<g${group}><image${place} href="${dataUrl('png', await encodePng(pixels))}"/></g>`,
    );
  }

  async toSvg(): Promise<string> {
    const { width, height } = this.size;
    let body = this.#clips.join('');
    for (const element of this.#elements) body += await element();
    // Without preserveAspectRatio a resized box would leave margins in place of stretching the picture.
    return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" preserveAspectRatio="none">${body}</svg>`;
  }

  get #matrix(): Matrix {
    return multiply(this.#mapping(this.state), this.state.world);
  }

  get #clipPath(): string | false {
    return this.state.clip !== undefined && `url(#c${this.state.clip})`;
  }

  #add(element: string): void {
    const clip = this.#clipPath;
    this.#elements.push(() => (clip ? `<g clip-path="${clip}">${element}</g>` : element));
  }

  #paint(d: string, fill: boolean, stroke: boolean): void {
    const { pen, brush, evenOdd, mix } = this.state;
    const [inside, outline] = [fill && brush.color, stroke && pen.color];
    if (!d || !(inside || outline) || UNSEEN_MIXES.includes(mix)) return;
    const filled = {
      fill: inside || 'none',
      'fill-opacity': brush.opacity,
      'fill-rule': !!inside && evenOdd && 'evenodd',
    };
    this.#add(`<path${attributes({ d, ...filled })}${outline ? this.#stroke(pen) : ''}/>`);
  }

  #stroke({ color, width, style }: Pen): string {
    const [a, b] = this.#matrix;
    // GDI draws no line thinner than a pixel.
    const thickness = Math.max(1, width * Math.hypot(a, b));
    return attributes({
      stroke: color,
      'stroke-width': thickness,
      'stroke-dasharray':
        DASHES[style & 15]?.map((length) => figure(length * thickness)).join(' ') || undefined,
      'stroke-linecap': ['round', 'square'][(style >> 8) & 15],
      'stroke-linejoin': ['round', 'bevel'][(style >> 12) & 15],
    });
  }
}
