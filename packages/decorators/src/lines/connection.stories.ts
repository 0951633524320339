import { PREFERENCES } from '@gme/core';
import { previewDecorator } from '../authoring/index.js';
import { drawConnection, linePath, svg, tokenTheme, type ConnectionDecorator } from '../index.js';
import { gallery, type Exhibit } from '../testing/gallery.js';
import { ASPECT, paintShop, plant } from '../testing/plant.js';

/** Preferences choose a line's colour, dashes, ends and labels. A connection decorator can draw on top of them, or in their place. */
export default { title: 'Decorators/Connections' };

function exhibit(caption: string, Pipe: Record<string, string>, [width, height]: [number, number]): Exhibit {
  const route = [
    { x: 0, y: 0 },
    { x: width, y: height },
  ];
  const drawing = paintShop()
    .painter.connection(plant({ Pipe }).pipe, ASPECT)
    .draw(route, { theme: tokenTheme });
  return [caption, width ? { y: -8, width, height: 16 } : { x: -60, width: 120, height }, drawing];
}

export const EndStyles = {
  render: () =>
    gallery([
      ...PREFERENCES.find(({ key }) => key === 'dstStyle')!.choices!.map((dstStyle) =>
        exhibit(dstStyle, { dstStyle }, [80, 0]),
      ),
      exhibit('dash, color', { lineType: 'dash', color: '0x0000ff' }, [80, 0]),
    ]),
};

const LABELS = {
  labelFormatStr: 'DN %bore%',
  srcLabel1: 'src 1',
  srcLabel2: 'src 2',
  dstLabel1: 'dst 1',
  dstLabel2: 'dst 2',
};

export const Labels = {
  render: () => gallery([exhibit('Level', LABELS, [240, 0]), exhibit('Upright', LABELS, [0, 120])]),
};

const flow: ConnectionDecorator = {
  id: 'Flow',
  drawConnection: (subject, view) => svg`
    <path d=${linePath(view.points)} fill="none" stroke=${view.theme.accent} stroke-width="7" opacity="0.18" />
    ${drawConnection(subject, view, { color: view.theme.accent })}`,
};

/** A connection decorator that builds on the default look. */
export const Decorated = { render: () => previewDecorator(flow) };
