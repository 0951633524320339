// Paints the plain SVG that decorators' drawing parts make, with no image address that a policy could forbid.

import { addressAttribute, decodeIcons } from './embedded-icons.js';

type Inherited = ReadonlyMap<string, string>;

interface Job {
  readonly context: CanvasRenderingContext2D;
  readonly root: SVGSVGElement;
  readonly icons: ReadonlyMap<string, ImageBitmap>;
  boundsOf(shape: Element): DOMRect;
}

const words = (list: string): Set<string> => new Set(list.split(/\s+/));
const elements = words(
  'svg title defs g path rect circle text tspan use symbol image clipPath linearGradient stop',
);
const inherited =
  words(`fill fill-opacity fill-rule stroke stroke-opacity stroke-width stroke-dasharray stroke-linecap
  stroke-linejoin paint-order font-family font-size font-weight font-style text-anchor text-decoration`);
const others =
  words(`xmlns viewBox role id class d x y width height rx cx cy r x1 y1 x2 y2 offset stop-color href
  preserveAspectRatio transform opacity clip-path pointer-events ${addressAttribute}`);

function isPlain(element: Element): boolean {
  const { localName, attributes } = element;
  const isKnown = ({ name, value }: Attr): boolean =>
    (inherited.has(name) || others.has(name) || name.startsWith('aria-')) &&
    !/%$|em$|currentcolor/i.test(value);
  const isPlaced = localName !== 'tspan' || (element.hasAttribute('x') && element.hasAttribute('y'));
  const isOuter = localName !== 'svg' || !element.parentElement;
  return elements.has(localName) && isPlaced && isOuter && [...attributes].every(isKnown);
}

const number = (element: Element, name: string, otherwise = 0): number =>
  Number(element.getAttribute(name) ?? otherwise);

function referredBy(value: string | null | undefined, { root }: Job): Element | null {
  const id = value && /^url\(["']?#([^"')]+)/.exec(value)?.[1];
  return id ? root.getElementById(id) : null;
}

function outlineOf(shape: Element): Path2D {
  const path = new Path2D(shape.getAttribute('d') ?? undefined);
  const [x, y, width, height, rx, cx, cy, r] = ['x', 'y', 'width', 'height', 'rx', 'cx', 'cy', 'r'].map(
    (name) => number(shape, name),
  );
  if (shape.localName === 'rect') path.roundRect(x!, y!, width!, height!, rx);
  if (shape.localName === 'circle') path.arc(cx!, cy!, r!, 0, 2 * Math.PI);
  return path;
}

function fillWithGradient(shape: Element, outline: Path2D, definition: Element, job: Job): void {
  const { context } = job;
  const { x, y, width, height } = job.boundsOf(shape);
  const at = (name: string): number => number(definition, name, name === 'x2' ? 1 : 0);
  const gradient = context.createLinearGradient(at('x1'), at('y1'), at('x2'), at('y2'));
  for (const stop of definition.children)
    gradient.addColorStop(number(stop, 'offset'), stop.getAttribute('stop-color') ?? 'black');
  context.save();
  context.clip(outline);
  context.transform(width, 0, 0, height, x, y);
  context.fillStyle = gradient;
  context.fillRect(0, 0, 1, 1);
  context.restore();
}

/** Fills and strokes, in the order that the style asks for. */
function paint(
  style: Inherited,
  context: CanvasRenderingContext2D,
  fill: () => void,
  stroke: () => void,
): void {
  const alpha = context.globalAlpha;
  context.lineWidth = Number(style.get('stroke-width') ?? 1);
  context.lineCap = (style.get('stroke-linecap') ?? 'butt') as CanvasLineCap;
  context.lineJoin = (style.get('stroke-linejoin') ?? 'miter') as CanvasLineJoin;
  context.setLineDash(
    style
      .get('stroke-dasharray')
      ?.match(/[\d.]+/g)
      ?.map(Number) ?? [],
  );
  for (const part of style.get('paint-order') === 'stroke' ? ['stroke', 'fill'] : ['fill', 'stroke']) {
    const color = style.get(part) ?? (part === 'fill' ? 'black' : 'none');
    if (color === 'none' || (part === 'stroke' && style.get('stroke-width') === '0')) continue;
    context.globalAlpha = alpha * Number(style.get(`${part}-opacity`) ?? 1);
    context.fillStyle = context.strokeStyle = color;
    (part === 'fill' ? fill : stroke)();
  }
}

function paintText(run: Element, style: Inherited, { context }: Job): void {
  const content = run.textContent.replace(/[ \t\n]+/g, ' ').replace(/^ | $/g, '');
  const size = parseFloat(style.get('font-size') ?? '16');
  const anchor = ['start', 'middle', 'end'].indexOf(style.get('text-anchor') ?? 'start');
  context.font = `${style.get('font-style') ?? ''} ${style.get('font-weight') ?? ''} ${size}px ${style.get('font-family')}`;
  const { width } = context.measureText(content);
  const [x, y] = [number(run, 'x') - (width * anchor) / 2, number(run, 'y')];
  const rules = Object.entries({ underline: 0.1, 'line-through': -0.3 }).filter(([name]) =>
    style.get('text-decoration')?.includes(name),
  );
  const fill = (): void => {
    context.fillText(content, x, y);
    for (const [, level] of rules) context.fillRect(x, y + size * level, width, Math.max(1, size / 14));
  };
  paint(style, context, fill, () => context.strokeText(content, x, y));
}

function paintElement(element: Element, outer: Inherited, job: Job): void {
  const { context } = job;
  const { localName, attributes, children } = element;
  if (['title', 'defs', 'clipPath', 'linearGradient', 'symbol'].includes(localName)) return;
  const style = new Map(outer);
  for (const { name, value } of attributes) if (inherited.has(name)) style.set(name, value);
  context.save();
  const matrix = (element as SVGGraphicsElement).transform?.baseVal.consolidate()?.matrix;
  if (matrix) context.transform(matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f);
  context.globalAlpha *= number(element, 'opacity', 1);
  const clip = referredBy(element.getAttribute('clip-path'), job)?.firstElementChild;
  if (clip) context.clip(outlineOf(clip));
  if (children.length > 0) for (const child of children) paintElement(child, style, job);
  else if (localName === 'text' || localName === 'tspan') paintText(element, style, job);
  else if (localName === 'use') {
    const [x, y, width, height] = ['x', 'y', 'width', 'height'].map((name) => number(element, name));
    context.drawImage(job.icons.get(element.getAttribute('href')!)!, x!, y!, width!, height!);
  } else {
    const outline = outlineOf(element);
    const gradient = referredBy(style.get('fill'), job);
    const fill = (): void =>
      gradient
        ? fillWithGradient(element, outline, gradient, job)
        : context.fill(outline, style.get('fill-rule') === 'evenodd' ? 'evenodd' : 'nonzero');
    paint(style, context, fill, () => context.stroke(outline));
  }
  context.restore();
}

/** Paints all of `bitmap`, or nothing and gives false if the drawing is not plain. Shapes are measured in `parent`. */
export async function paintSvg(
  root: SVGSVGElement,
  bitmap: HTMLCanvasElement,
  parent: ParentNode,
): Promise<boolean> {
  const icons = [...root.querySelectorAll('*')].every(isPlain) && (await decodeIcons(root));
  if (!icons) return false;
  const context = bitmap.getContext('2d')!;
  const { x, y, width, height } = root.viewBox.baseVal;
  context.scale(bitmap.width / width, bitmap.height / height);
  context.translate(-x, -y);
  context.imageSmoothingQuality = 'high';
  const probe = parent.appendChild(document.createElementNS(root.namespaceURI, 'svg'));
  probe.classList.add('visually-hidden');
  const boundsOf = (shape: Element): DOMRect => {
    probe.replaceChildren(shape.cloneNode());
    return (probe.firstChild as SVGGraphicsElement).getBBox();
  };
  try {
    paintElement(root, new Map(), { context, root, icons, boundsOf });
  } finally {
    probe.remove();
  }
  return true;
}
