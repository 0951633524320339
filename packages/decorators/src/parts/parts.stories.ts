import { addAnnotation, annotationsOf, PREFERENCES, type ShapeName } from '@gme/core';
import { previewDecorator } from '../authoring/index.js';
import * as kit from '../index.js';
import { drawAnnotation, measureAnnotation } from '../internal.js';
import { gallery, type Exhibit } from '../testing/gallery.js';
import { plant, svgIcon } from '../testing/plant.js';

/** The functions of `gme-toolkit/decorators` from which the built-in decorators are made, and yours can be. */
export default { title: 'Decorators/Parts' };

const { svg, tokenTheme: theme } = kit;
const SIZE = { width: 112, height: 56 };
const tone = theme.tone('#2f62e9');

export const Shapes = {
  render: () =>
    gallery(
      PREFERENCES.find(({ key }) => key === 'shape')!.choices!.map((shape) => [
        shape,
        SIZE,
        kit.drawShape(shape as ShapeName, SIZE, tone),
      ]),
    ),
};

export const GradientsAndShadows = {
  args: { direction: 90, depth: 12 },
  render: ({ direction, depth }: { direction: number; depth: number }) =>
    gallery([
      [
        'gradient',
        SIZE,
        kit.drawShape('rounded', SIZE, { ...tone, gradient: { to: theme.paper('#9db8ff'), direction } }),
      ],
      ['shadow', SIZE, kit.drawShape('rounded', SIZE, { ...tone, shadow: { depth, direction } })],
      ['dashed', SIZE, kit.drawShape('rounded', SIZE, { ...tone, dashed: true })],
    ]),
};

export const Labels = {
  args: { text: 'Secondary feedWaterPressure regulator', width: 110 },
  render({ text, width }: { text: string; width: number }) {
    const show = (caption: string, lines: string[]): Exhibit => {
      const label = kit.labelAt(lines, { x: 0, y: 0 });
      return [
        caption,
        label,
        svg`${kit.drawLabel(label, theme.text)}<rect x=${label.x} y=${label.y} width=${label.width} height=${label.height} fill="none" stroke=${theme.border} />`,
      ];
    };
    return gallery([
      show('labelAt', [text]),
      show('wrapText', kit.wrapText(text, width)),
      show('fitText', [kit.fitText(text, width)]),
    ]);
  },
};

export const Compartments = {
  render() {
    const layout = kit.measureCompartments([
      [{ text: 'Heating', weight: 600, align: 'middle' }],
      [
        { text: 'entry', detail: 'open valve' },
        { text: 'exit', detail: 'close valve' },
      ],
      [{ text: 'after 30 s', italic: true }],
    ]);
    const colors = { rule: tone.stroke, text: theme.text, detail: theme.muted };
    const drawing = svg`${kit.drawShape('rounded', layout, tone)}${layout.compartments.map((each) => kit.drawCompartment(each, colors))}`;
    return gallery([['measureCompartments', layout, drawing]]);
  },
};

export const IconsAndBadges = {
  render() {
    const icon = {
      href: `data:image/svg+xml;base64,${btoa(new TextDecoder().decode(svgIcon(32, 32)))}`,
      width: 32,
      height: 32,
    };
    const middle = { x: 16, y: 16 };
    return gallery([
      ['drawIcon', icon, kit.drawIcon(icon, { x: 0, y: 0, ...icon }, theme)],
      ['drawGlyph', icon, kit.drawGlyph('M13 3 5 14h6l-1 7 8-11h-6z', 16, 16, 24, tone.text)],
      [
        'Badge with text',
        icon,
        kit.drawBadge({ text: '12', title: 'Twelve alarms', color: theme.danger }, middle, theme),
      ],
      [
        'Badge with a glyph',
        icon,
        kit.drawBadge({ glyph: 'm5 13 5 5 9-11', title: 'Done', color: theme.success }, middle, theme),
      ],
    ]);
  },
};

const ported = kit.defineDecorator({
  id: 'Ported',
  measure(subject) {
    const columns = kit.portColumns(subject, { pitch: 20 });
    const size = {
      width: Math.max(56, columns.west + columns.east + 20),
      height: Math.max(42, columns.height + 12),
    };
    return { ...size, ports: columns.place({ x: 0, y: 0, ...size }) };
  },
  draw: (subject, view) =>
    svg`${kit.drawShape('rectangle', view.layout, view.theme.tone('#1fa971'))}${kit.drawPorts(subject, view)}`,
});

export const PortColumns = { render: () => previewDecorator(ported) };

export const Annotations = {
  render() {
    const { site } = plant();
    const position = { x: 0, y: 0 };
    addAnnotation(site, { position, text: 'A new annotation\non two lines' });
    addAnnotation(site, {
      position,
      text: 'A heading',
      background: undefined,
      color: '#000080',
      font: { size: 20, weight: 700 },
    });
    addAnnotation(site, {
      position,
      text: 'a   = 1\nbcd = 2',
      background: '#d7d7d7',
      font: { family: 'Courier New' },
    });
    addAnnotation(site, {
      position,
      text: 'With every effect',
      gradient: true,
      gradientColor: '#ffd0a0',
      shadow: true,
      rounded: true,
      font: { italic: true, underline: true },
    });
    return gallery(
      annotationsOf(site).map((each) => [
        each.name,
        measureAnnotation(each),
        drawAnnotation(each, { theme }),
      ]),
    );
  },
};
