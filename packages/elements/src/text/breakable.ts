import { html } from 'lit';

/** Lets a name such as `CompoundParts` wrap between its words. */
export function breakable(label: string): unknown {
  return label.split(/(?<=[a-z_])(?=[A-Z])/).map((word, index) => (index > 0 ? html`<wbr />${word}` : word));
}
