import { annotationsOf, GmeError, type GmeObject, type Rect } from '@gme/core';
import { Diagram, spreadBoxes, union } from '@gme/core/internal';
import { svg, type SVGTemplateResult } from 'lit';
import { drawAnnotation, measureAnnotation } from '../annotations/annotation.js';
import { IconLibrary, type IconSource } from '../icons/icon-library.js';
import { escapeXml, markupOf } from '../markup/markup.js';
import type { Figure } from '../painter/figure.js';
import { Painter, type PainterOptions } from '../painter/painter.js';
import { canvasColor } from '../theme/kind-look.js';
import { darkTheme, lightTheme, type Theme } from '../theme/theme.js';
import { shareDefinitions } from './shared-definitions.js';

export interface RenderOptions extends Omit<PainterOptions, 'icons'> {
  /** The name of one of the model's aspects. The default is the first. */
  readonly aspect?: string;
  /** The default is `light`. Pass `themeOf(element)` for the colours of an editor on a page. */
  readonly theme?: 'light' | 'dark' | Theme;
  readonly icons?: IconSource | IconLibrary;
  /** False leaves the background transparent. */
  readonly background?: boolean;
  /** Space around the drawing, in pixels. The default is 24. */
  readonly margin?: number;
  /** Draws only these children and the connections between them. */
  readonly objects?: Iterable<GmeObject>;
  /** False makes routes manual where neither they nor the model say. */
  readonly autoRoute?: boolean;
  /** False lets automatic routes run through names. */
  readonly avoidLabels?: boolean;
}

function aspectOf(model: GmeObject, name: string | undefined): string {
  const { aspects, displayName } = model.kind;
  if (model.metaKind !== 'model')
    throw new GmeError(`${model.name} is a ${displayName}, not a model, so it has no diagram.`);
  if (name === undefined) return aspects[0]?.name ?? '';
  const aspect = model.kind.aspect(name) ?? aspects.find((each) => each.displayName === name);
  if (aspect) return aspect.name;
  throw new GmeError(
    `${model.name} has no aspect "${name}". Its aspects are: ${aspects.map((each) => each.name).join(', ')}.`,
  );
}

/** Drawing is what asks for icons and lazy decorators, and one that arrives may ask for more. */
async function loadEverything(
  model: GmeObject,
  aspect: string,
  painter: Painter,
  theme: Theme,
): Promise<void> {
  const children = model.children.filter(
    ({ role, known }) => !known || !role || model.kind.aspect(aspect)?.part(role.name),
  );
  do {
    for (const child of children) {
      if (child.metaKind === 'connection') painter.connection(child, aspect);
      else painter.figure(child, aspect).draw({ theme });
    }
  } while (await painter.settled());
}

interface Drawing {
  readonly template: SVGTemplateResult;
  readonly extent: readonly Rect[];
}

function drawItems(
  diagram: Diagram<Figure>,
  painter: Painter,
  theme: Theme,
  only: Set<GmeObject> | undefined,
): Drawing[] {
  const placed = ({ x, y }: Rect, body: SVGTemplateResult): SVGTemplateResult =>
    svg`<g transform="translate(${x} ${y})">${body}</g>`;
  const notes = (only ? [] : diagram.notes).map(({ annotation, rect }) => ({
    template: placed(rect, drawAnnotation(annotation, { theme })),
    extent: [rect],
  }));
  const boxes = diagram.boxes
    .filter(({ object }) => only?.has(object) ?? true)
    .map(({ figure, rect, bounds }) => ({
      template: placed(rect, figure.draw({ theme })),
      extent: [bounds],
    }));
  const lines = diagram.lines
    .filter(
      ({ object, from, to }) =>
        !only || only.has(object) || (!!from && !!to && only.has(from) && only.has(to)),
    )
    .map((line) => {
      const points = diagram.routeOf(line) ?? [];
      const figure = painter.connection(line.object, diagram.aspectName);
      return {
        template: svg`<g>${figure.draw(points, { theme, diagram })}</g>`,
        extent: [
          ...points.map(({ x, y }) => ({ x, y, width: 0, height: 0 })),
          ...figure.labels(points, diagram),
        ],
      };
    });
  // Lines go under boxes, so that they pass behind names.
  return [...notes, ...lines, ...boxes];
}

/** Draws a model's diagram as a stand-alone SVG file, with final routes and embedded icons. It needs no browser. */
export async function renderSvg(model: GmeObject, options: RenderOptions = {}): Promise<string> {
  const { registry, report, margin = 24, background = true } = options;
  const aspect = aspectOf(model, options.aspect);
  const theme =
    typeof options.theme === 'object' ? options.theme : options.theme === 'dark' ? darkTheme : lightTheme;
  const icons = (
    options.icons instanceof IconLibrary ? options.icons : new IconLibrary(options.icons)
  ).embedded();
  const painter = new Painter({ registry, icons, report });
  await loadEverything(model, aspect, painter, theme);

  const diagram = new Diagram(model, aspect, {
    measure: (object) => painter.figure(object, aspect),
    annotations: (name) => annotationsOf(model, name).map((each) => [each, measureAnnotation(each)]),
    spread: spreadBoxes,
    autoRoute: options.autoRoute,
    avoidLabels: options.avoidLabels,
  });
  let drawings: Drawing[];
  try {
    diagram.refine();
    drawings = drawItems(diagram, painter, theme, options.objects && new Set(options.objects));
  } finally {
    diagram.dispose();
  }

  const extent = union(drawings.flatMap((drawing) => drawing.extent)) ?? { x: 0, y: 0, width: 0, height: 0 };
  const [x, y] = [Math.floor(extent.x - margin), Math.floor(extent.y - margin)];
  const width = Math.max(1, Math.ceil(extent.x + extent.width + margin) - x);
  const height = Math.max(1, Math.ceil(extent.y + extent.height + margin) - y);
  const paper = svg`<rect x=${x} y=${y} width=${width} height=${height} fill=${canvasColor(model, theme) ?? theme.canvas}/>`;
  const body = [...(background ? [paper] : []), ...drawings.map(({ template }) => template)]
    .map(markupOf)
    .join('\n');
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${x} ${y} ${width} ${height}" font-family="${escapeXml(theme.font)}" role="img">`,
    `<title>${escapeXml(model.name)}</title>`,
    // On screen a transparent fill catches the pointer, but some drawing programs paint it black.
    shareDefinitions(body.replaceAll(' fill="transparent"', ' fill="none"')),
    '</svg>\n',
  ].join('\n');
}
