// The contract
export { CONTRACT_VERSION, defineConnectionDecorator, defineDecorator } from './contract/decorator.js';
export type * from './contract/decorator.js';
export type * from './contract/interactions.js';

// Choosing and running decorators
export { boxDecorator } from './box/box.js';
export type { BoxLayout } from './box/box-layout.js';
export { IconLibrary } from './icons/icon-library.js';
export type { Icon, IconData, IconSource } from './icons/icon-library.js';
export type { ConnectionFigure } from './painter/connection-figure.js';
export type { Figure } from './painter/figure.js';
export type { DecoratorProblem } from './painter/guard.js';
export { Painter } from './painter/painter.js';
export type { PainterOptions } from './painter/painter.js';
export { DecoratorRegistry, defaultDecorators } from './registry/registry.js';
export type { DecoratorLoader, DecoratorPackage } from './registry/registry.js';

// Colours
export { kindColor } from './theme/kind-look.js';
export { darkTheme, lightTheme, themeOf, tokenTheme } from './theme/theme.js';
export type { Theme, ThemeColors, Tone } from './theme/theme.js';

// Parts
export { drawConnection } from './lines/connection.js';
export { drawLineEnd } from './lines/line-ends.js';
export { linePath } from './lines/line-path.js';
export { drawBadge } from './parts/badges.js';
export type { BadgeContent } from './parts/badges.js';
export { drawCompartment, measureCompartments } from './parts/compartments.js';
export type { Compartment, Compartments, PlacedRow, Row } from './parts/compartments.js';
export { drawGlyph, drawIcon } from './parts/images.js';
export { drawMarks } from './parts/marks.js';
export { labelAround, nameLabel, nameLines } from './parts/name.js';
export { preferredPaint } from './parts/paint.js';
export { drawPorts, portColumns } from './parts/ports.js';
export type { LabelledPort, PortColumns } from './parts/ports.js';
export { drawShape, shapePath } from './parts/shapes.js';
export type { Gradient, Paint, Shadow } from './parts/shapes.js';
export { drawLabel, fitText, labelAt, lineHeight, measureLines, textWidth, wrapText } from './parts/text.js';

// Re-exported so that a decorator package needs no other import.
export { nothing, svg } from 'lit';
export type { SVGTemplateResult } from 'lit';
