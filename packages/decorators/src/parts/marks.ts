import type { GmeObject, Size } from '@gme/core';
import { nothing, svg, type SVGTemplateResult } from 'lit';
import type { Subject } from '../contract/decorator.js';
import type { Theme } from '../theme/theme.js';
import { drawBadge, type BadgeContent } from './badges.js';

const ARROW = 'M6 18 18 6M9 6h9v9';
const BOOKS = 'M5 5v14M11 5v14M16 6l4 13';

function derivationMark(object: GmeObject, shown: boolean | undefined): BadgeContent | undefined {
  if (shown === false) return undefined;
  const { base } = object;
  // Everything inside a derived model is derived, so a mark on each would say nothing.
  if (base && (shown || !object.isInherited)) {
    return object.isInstance
      ? { text: 'I', title: `Instance of ${base.name}` }
      : { text: 'S', title: `Subtype of ${base.name}` };
  }
  return object.derived.some((each) => !each.isInherited) ? { text: 'T', title: 'Type' } : undefined;
}

/** The badges that say an object is a reference, a type, a subtype, an instance or from a library. */
function marksOf({ object, kind, preferences }: Subject, theme: Theme): BadgeContent[] {
  const marks: BadgeContent[] = [];
  const target = kind.metaKind === 'reference' ? object?.target : undefined;
  if (kind.metaKind === 'reference') {
    const title = target ? `Refers to ${target.name}` : 'Refers to nothing';
    marks.push({ glyph: ARROW, title, color: target ? theme.accent : theme.muted });
  }
  if (!object) return marks;
  const derivation = derivationMark(object, preferences.isTypeInfoShown);
  if (derivation) marks.push(derivation);
  // Likewise inside a library, where the editor's header says so once.
  const library = object.library ? undefined : (target?.library ?? object.base?.library);
  if (library) marks.push({ glyph: BOOKS, title: `From the library ${library.name}` });
  return marks;
}

/** Draws the marks along the top edge from the right, and a red frame if `isViolated` is set on the object. */
export function drawMarks(subject: Subject, box: Size, theme: Theme): SVGTemplateResult | typeof nothing {
  const marks = marksOf(subject, theme);
  const violated = !!subject.object?.registry.own('isViolated');
  if (marks.length === 0 && !violated) return nothing;
  // On a small icon they stand further out, to leave it visible.
  const inset = box.width < 30 ? -2 : 3;
  return svg`${
    violated
      ? svg`<rect x="-3" y="-3" width=${box.width + 6} height=${box.height + 6} rx="8" fill="none" stroke=${theme.danger} stroke-width="2"/>`
      : nothing
  }${marks.map((mark, index) => drawBadge(mark, { x: box.width - inset - index * 15, y: Math.min(inset, 1) }, theme))}`;
}
