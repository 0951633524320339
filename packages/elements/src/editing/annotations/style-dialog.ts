import { updateAnnotation, type Annotation, type AnnotationContent } from '@gme/core';
import { tokenTheme } from '@gme/decorators';
import { drawAnnotation } from '@gme/decorators/internal';
import { html, render, type TemplateResult } from 'lit';
import { ref } from 'lit/directives/ref.js';
import type { Canvas } from '../../canvas/canvas.js';
import { showDialog } from '../../popups/index.js';
import { text } from '../messages.js';

const boldWeight = 700;
/** What the colour fields show while the annotation has no colour of its own. */
const unset = { color: '#000000', background: '#ffffff', gradientColor: '#000000', shadowColor: '#c0c0c0' };

/** The annotation as the form describes it. */
function read(data: FormData, annotation: Annotation): AnnotationContent {
  const number = (name: string): number => Number(data.get(name));
  const color = (name: keyof typeof unset): string | undefined =>
    data.get(name) === unset[name] && !annotation[name] ? undefined : String(data.get(name));
  const { weight } = annotation.font;
  return {
    text: annotation.text,
    font: {
      family: String(data.get('family')).trim() || annotation.font.family,
      size: number('size') || annotation.font.size,
      weight: data.has('bold') === weight >= 600 ? weight : data.has('bold') ? boldWeight : 400,
      italic: data.has('italic'),
      underline: data.has('underline'),
      strikeout: data.has('strikeout'),
    },
    color: color('color'),
    background: data.has('filled') ? String(data.get('background')) : undefined,
    gradient: data.has('gradient'),
    gradientColor: color('gradientColor'),
    gradientDirection: number('gradientDirection'),
    shadow: data.has('shadow'),
    shadowColor: color('shadowColor'),
    shadowDepth: number('shadowDepth'),
    shadowDirection: number('shadowDirection'),
    rounded: data.has('rounded'),
    cornerRadius: number('cornerRadius'),
    inheritable: data.has('inheritable'),
  };
}

function renderForm(annotation: Annotation, canvas: Canvas): TemplateResult {
  const words = text(canvas);
  const { font } = annotation;
  let sample: SVGElement | undefined;
  const show = (content: AnnotationContent): void => {
    if (sample) render(drawAnnotation(content, { theme: tokenTheme }), sample);
  };
  const follow = ({ target }: Event): void =>
    show(read(new FormData((target as HTMLInputElement).form!), annotation));
  const flag = (name: string, label: string, checked: boolean, grow = false): TemplateResult =>
    html`<label class="choice ${grow ? 'grow' : ''}"
      ><input type="checkbox" name=${name} ?checked=${checked} />${label}</label
    >`;
  const color = (name: keyof typeof unset, label: string): TemplateResult =>
    html`<input type="color" name=${name} aria-label=${label} .value=${annotation[name] ?? unset[name]} />`;
  const number = (name: string, label: string, value: number, min: number, max: number): TemplateResult =>
    html`<span class="amount"
      ><input
        type="number"
        required
        name=${name}
        aria-label=${label}
        title=${label}
        min=${Math.min(min, value)}
        max=${Math.max(max, value)}
        .value=${`${value}`}
      />${name.endsWith('Direction') ? '°' : 'px'}</span
    >`;
  const rows = [
    html`<input class="grow" name="family" maxlength="31" aria-label=${words.font} .value=${font.family} />
      ${number('size', words.size, font.size, 4, 400)}${color('color', words.color)}`,
    [
      flag('bold', words.bold, font.weight >= 600),
      ...(['italic', 'underline', 'strikeout'] as const).map((name) => flag(name, words[name], font[name])),
    ],
    [
      flag('filled', words.background, !!annotation.background, true),
      color('background', words.colorOf(words.background)),
    ],
    [
      flag('gradient', words.gradient, annotation.gradient, true),
      number('gradientDirection', words.direction(words.gradient), annotation.gradientDirection, 0, 360),
      color('gradientColor', words.colorOf(words.gradient)),
    ],
    [
      flag('shadow', words.shadow, annotation.shadow, true),
      number('shadowDepth', words.shadowDepth, annotation.shadowDepth, 0, 100),
      number('shadowDirection', words.direction(words.shadow), annotation.shadowDirection, 0, 360),
      color('shadowColor', words.colorOf(words.shadow)),
    ],
    [
      flag('rounded', words.rounded, annotation.rounded, true),
      number('cornerRadius', words.cornerRadius, annotation.cornerRadius, 0, 100),
    ],
    flag('inheritable', words.inheritable, annotation.inheritable),
  ];
  const start = (element: Element | undefined): void => {
    sample = element as SVGElement | undefined;
    show(annotation);
  };
  return html`<svg class="sample" aria-hidden="true"><g transform="translate(12 12)" ${ref(start)}></g></svg>
    ${rows.map((row) => html`<div class="row" @input=${follow}>${row}</div>`)}`;
}

/** Asks for an annotation's font, colours and effects, and stores those that were changed. */
export async function editStyle(annotation: Annotation, canvas: Canvas): Promise<void> {
  const words = text(canvas);
  const result = await showDialog(canvas.host, {
    title: words.annotationStyle,
    body: renderForm(annotation, canvas),
    actions: [{ label: words.apply, value: true, primary: true }],
    signal: canvas.signal,
  });
  if (!result) return;
  const changes = Object.entries(read(result.data, annotation)).filter(
    ([field, value]) => JSON.stringify(value) !== JSON.stringify(annotation[field as keyof Annotation]),
  );
  canvas.host.edit(words.annotationStyle, () =>
    updateAnnotation(canvas.model, annotation.name, Object.fromEntries(changes)),
  );
}
