import { EditError } from 'gme-toolkit/core';
import {
  defineDecorator,
  drawLabel,
  drawPorts,
  drawShape,
  kindColor,
  labelAt,
  nothing,
  svg,
  type LiveSubject,
  type Pointer,
  type PortLayout,
  type Subject,
} from 'gme-toolkit/decorators';
import { arcTo, isOnDial, pointAt, shareAt } from './dial.js';

const NATURAL = { width: 112, height: 98 };
const VALUE_STYLE = { size: 18, weight: 600 };
/** The registry key under which a gauge remembers that it is locked. */
const LOCKED = 'gauge/locked';

interface Scale {
  readonly attribute: string;
  readonly min: number;
  readonly max: number;
  readonly step: number;
  /** Undefined where the object has no such number. */
  readonly value: number | undefined;
  readonly share: number;
}

function scaleOf(subject: Subject): Scale {
  const number = (name: string, fallback: number): number => {
    const value = parseFloat(subject.parameters.get(name) ?? '');
    return Number.isFinite(value) ? value : fallback;
  };
  const attribute = subject.parameters.get('attribute') ?? 'value';
  const reading = subject.attribute(attribute);
  const [min, max] = [number('min', 0), number('max', 100)];
  const value = typeof reading === 'number' && Number.isFinite(reading) ? reading : undefined;
  const share = Math.max(0, Math.min(1, ((value ?? min) - min) / (max - min) || 0));
  return { attribute, min, max, step: number('step', 1) || 1, value, share };
}

function isAdjustable(subject: Subject): boolean {
  return scaleOf(subject).value !== undefined && subject.setting(LOCKED) !== 'true';
}

function setValue(subject: LiveSubject, value: number): void {
  const { attribute, min, max, step } = scaleOf(subject);
  const stepped = Number((Math.round(value / step) * step).toPrecision(12));
  subject.object.set(attribute, Math.max(min, Math.min(max, stepped)));
}

/** Shows a number on a dial, which is dragged to set it. Its ports are in a row along the bottom. */
export const gaugeDecorator = defineDecorator({
  id: 'Sample.Gauge',
  parameters: { attribute: 'value', min: '0', max: '100', step: '1', unit: '' },

  measure(subject) {
    const minimumSize = { width: Math.max(84, 16 * subject.ports.length + 16), height: 77 };
    const chosen = subject.preferredSize ?? NATURAL;
    const width = Math.max(chosen.width, minimumSize.width);
    const height = Math.max(chosen.height, minimumSize.height);
    const radius = Math.min(width / 2 - 16, (height - 36) / 1.5);
    const dial = { x: width / 2, y: (height - 6 + radius / 2) / 2, radius };
    const inOrder = [...subject.ports].sort((a, b) => b.side.localeCompare(a.side));
    const ports = inOrder.map(({ object }, index): PortLayout => {
      const x = Math.round((width * (index + 1)) / (inOrder.length + 1));
      return { object, side: 'south', x: x - 5, y: height - 10, width: 10, height: 10 };
    });
    // Connections arrive from below, so the name goes above.
    const label = subject.preferences.isNameEnabled
      ? labelAt([subject.name], { x: width / 2, y: -11 })
      : null;
    return { width, height, ports, label, dial, resizable: true, minimumSize };
  },

  draw(subject, view) {
    const { layout, theme, selected, detail, motion } = view;
    const { dial } = layout;
    const { value, share } = scaleOf(subject);
    const high = share >= 0.9;
    const color = high ? theme.danger : theme.pen(kindColor(subject.kind, subject.preferences));
    const knob = pointAt(dial, share);
    const unit = labelAt([subject.parameters.get('unit') ?? ''], { x: dial.x, y: dial.y + 16 }, { size: 10 });
    const reading = labelAt([String(value ?? '–')], dial, VALUE_STYLE);
    return svg`
      ${drawShape('rounded', layout, { fill: theme.node, stroke: selected ? theme.accent : theme.pick('#c3c9d4', '#4a5160'), radius: 14 })}
      <g fill="none" stroke-width="7" stroke-linecap="round">
        <path d=${arcTo(dial, 1)} stroke=${theme.pick('#e6e9ef', '#3b414d')} />
        <path d=${arcTo(dial, share)} stroke=${color}>
          ${high && motion ? svg`<animate attributeName="opacity" values="1;0.45;1" dur="1.6s" repeatCount="indefinite" />` : nothing}
        </path>
      </g>
      ${isAdjustable(subject) ? svg`<circle cx=${knob.x} cy=${knob.y} r="6" fill=${theme.node} stroke=${color} stroke-width="2.5" />` : nothing}
      ${detail === 'full' ? [drawLabel(reading, theme.text), drawLabel(unit, theme.muted)] : nothing}
      ${drawPorts(subject, view)}
    `;
  },

  accessibleName(subject) {
    const { value, max } = scaleOf(subject);
    return `${subject.name}, gauge, ${value ?? 'no value'} of ${max} ${subject.parameters.get('unit')}`.trim();
  },

  cursor: (subject, pointer, { dial }) =>
    isAdjustable(subject) && isOnDial(dial, pointer) ? 'grab' : undefined,

  press(subject, pointer, { dial }) {
    if (!isAdjustable(subject) || !isOnDial(dial, pointer)) return undefined;
    const { attribute, min, max } = scaleOf(subject);
    const follow = (to: Pointer): void => setValue(subject, min + shareAt(dial, to) * (max - min));
    return { label: `Set ${attribute}`, move: follow, end: follow };
  },

  texts(subject, { dial }) {
    if (!isAdjustable(subject)) return [];
    const { attribute, value } = scaleOf(subject);
    const commit = (text: string): void => {
      if (!text.trim() || !Number.isFinite(Number(text))) throw new EditError(`"${text}" is not a number.`);
      setValue(subject, Number(text));
    };
    const area = { x: dial.x - 22, y: dial.y - 12, width: 44, height: 24 };
    return [
      { ...area, ...VALUE_STYLE, align: 'middle', label: `Set ${attribute}`, text: String(value), commit },
    ];
  },

  menu(subject) {
    const { object } = subject;
    const { attribute } = scaleOf(subject);
    const locked = subject.setting(LOCKED) === 'true';
    return [
      { label: 'Reset gauge', disabled: !isAdjustable(subject), run: () => object.reset(attribute) },
      { label: 'Lock gauge', checked: locked, run: () => object.registry.set(LOCKED, String(!locked)) },
    ];
  },

  drop(subject, { objects: [source], fileTypes }) {
    if (!isAdjustable(subject)) return undefined;
    const { attribute } = scaleOf(subject);
    if (source && source !== subject.object && source.kind.attribute(attribute)) {
      const value = Number(source.get(attribute));
      if (Number.isFinite(value))
        return { label: `Take ${attribute} from ${source.name}`, run: () => setValue(subject, value) };
    }
    if (fileTypes[0] !== 'text/plain') return undefined;
    const label = `Read ${attribute} from the file`;
    const run = async ([file]: readonly File[]): Promise<void> => {
      const value = parseFloat((await file?.text()) ?? '');
      if (!Number.isFinite(value)) throw new EditError(`${file?.name} does not start with a number.`);
      subject.object.project.transact(label, () => setValue(subject, value));
    };
    return { label, run };
  },
});

export default gaugeDecorator;
