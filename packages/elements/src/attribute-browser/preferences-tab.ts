import {
  EditError,
  parseColor,
  PREFERENCES,
  preferencesOf,
  type AttributeValue,
  type GmeObject,
  type Kind,
  type Preference,
} from '@gme/core';
import { KIND_PREFERENCES } from '@gme/core/internal';
import { html, nothing } from 'lit';
import { common, originOf, type Field } from './field.js';
import { preferenceText as text } from './more-messages.js';
import type { TabContext } from './tab.js';

type Words = ReturnType<typeof text>;

/** The first pattern that fits a key gives its heading. Headings show in the order of `HEADINGS`. */
const GROUPS = [
  ['routingGroup', /Routed$|^autorouterPref|Hotspot/],
  ['iconsGroup', /icon$|^glyph/i],
  ['portsGroup', /port/i],
  ['labelsGroup', /label/i],
  ['nameGroup', /name|^subtitle|^isType/i],
  ['effectsGroup', /gradient|shadow|round/i],
  ['appearanceGroup', /color|shape|size|resizable|lineType|Style$/i],
  ['otherGroup', /./],
] as const;
const HEADINGS = [
  'appearanceGroup',
  'nameGroup',
  'labelsGroup',
  'portsGroup',
  'iconsGroup',
  'effectsGroup',
  'routingGroup',
  'otherGroup',
] as const;
const FIELD_TYPES = {
  text: 'string',
  size: 'string',
  color: 'color',
  boolean: 'boolean',
  integer: 'integer',
  choice: 'enum',
  position: 'enum',
} as const;

/** The selections for which the user asked to change the whole kind. The choice ends with the selection. */
const wholeKind = new WeakMap<object, GmeObject>();

function labelOf(words: Words, key: string): string {
  const label = words[key as keyof Words];
  return typeof label === 'string' ? label : key;
}

function shownValue(object: GmeObject, { key, type, default: fallback }: Preference): AttributeValue {
  const value = preferencesOf(object)[key];
  if (typeof value === 'object') return `${value.width},${value.height}`;
  return value ?? (type === 'boolean' ? fallback === 'true' : '');
}

/** The registry text that desktop GME reads as this value. */
function storedText({ type, choices }: Preference, value: AttributeValue, words: Words): string {
  const typed = String(value);
  if (typed === '') return '';
  if (type === 'position') return String(choices?.indexOf(typed));
  if (type === 'size' && !/^\s*[1-9]\d*\s*,\s*[1-9]\d*\s*$/.test(typed)) throw new EditError(words.needsSize);
  if (type !== 'color') return typed;
  const color = parseColor(typed);
  if (!color) throw new EditError(words.needsColor);
  return color.replace('#', '0x');
}

/** With a `kind`, it sets the project's preference for that kind, which the selection then follows. */
function preferenceField(
  preference: Preference,
  { host, objects, disabled }: TabContext,
  kind: Kind | undefined,
): Field {
  const words = text(host);
  const { key, type, choices } = preference;
  const items = choices?.map((value) => ({
    value,
    displayName: type === 'position' ? labelOf(words, value) : words.choice(value),
  }));
  const { root } = objects[0]!.project;
  const [holders, heldKey] = kind ? [[root], `${KIND_PREFERENCES}${kind.name}/${key}`] : [objects, key];
  const isOptional = type === 'position' || preference.default === '';
  return {
    key: `preference ${key}`,
    label: labelOf(words, key),
    type: FIELD_TYPES[type],
    value: common(objects, (object) => shownValue(object, preference)),
    items: items && isOptional ? [{ value: '', displayName: words.automatic }, ...items] : items,
    help: /Label\d|FormatStr|subtitle/.test(key)
      ? words.formatHelp
      : key === 'autorouterPref'
        ? words.sidesHelp
        : undefined,
    disabled,
    ...originOf(holders, (holder) => holder.registry.sourceOf(heldKey)),
    write(value): void {
      const stored = storedText(preference, value, words);
      for (const { registry } of holders) registry.set(heldKey, stored);
      if (kind) for (const { registry } of objects) registry.delete(key);
    },
    reset: () => holders.forEach(({ registry }) => registry.delete(heldKey)),
  };
}

export function renderPreferences(context: TabContext): unknown {
  const { host, form, objects, disabled } = context;
  const words = text(host);
  const metaKinds = [...new Set(objects.map((object) => object.metaKind))];
  const preferences = PREFERENCES.filter((each) =>
    metaKinds.every((metaKind) => each.metaKinds.includes(metaKind)),
  );
  if (preferences.length === 0) return html`<p class="remark">${words.none}</p>`;

  const first = objects[0]!;
  const kind = common(objects, (object) => object.kind);
  if (wholeKind.get(host) !== first) wholeKind.delete(host);
  const toggle = (): void => {
    if (!wholeKind.delete(host)) wholeKind.set(host, first);
    host.requestUpdate();
  };
  const groupOf = ({ key }: Preference): string | undefined =>
    GROUPS.find(([, pattern]) => pattern.test(key))?.[0];
  return html`
    ${
      kind && !disabled
        ? html`<label class="option"
            ><input
              type="checkbox"
              .checked=${wholeKind.has(host)}
              @change=${toggle}
            />${words.forKind(kind.displayName)}</label
          >`
        : nothing
    }
    ${HEADINGS.map((heading) => {
      const fields = preferences
        .filter((each) => groupOf(each) === heading)
        .map((each) => preferenceField(each, context, wholeKind.has(host) ? kind : undefined));
      return fields[0]
        ? html`<h3>${words[heading]}</h3>
            ${form.render(fields)}`
        : nothing;
    })}
  `;
}
