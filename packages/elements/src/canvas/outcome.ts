import type { Point } from '@gme/core';
import type { Canvas } from './canvas.js';
import { appendElement } from './dom.js';
import type { Outcome } from './tool.js';

function hintOf(canvas: Canvas): HTMLElement {
  return canvas.state(hintOf, () => {
    const hint = appendElement(canvas.surface, 'div', 'hint');
    canvas.signal.addEventListener('abort', () => hint.remove());
    return hint;
  });
}

/** Draws an outcome's preview, and says beside a view point what it would do or why it is refused. */
export function showOutcome(canvas: Canvas, outcome: Omit<Outcome, 'run'> | undefined, at?: Point): void {
  if (outcome?.preview || canvas.outcome?.preview) canvas.requestPaint();
  canvas.outcome = outcome;
  if (canvas.closed) return;
  const message = outcome?.refusal ? canvas.workspace.translate(outcome.refusal) : outcome?.label;
  const hint = hintOf(canvas);
  if (hint.hidden !== !(message && at)) hint.hidden = !(message && at);
  if (!message || !at) return;
  if (hint.textContent !== message) hint.textContent = message;
  hint.classList.toggle('refused', !!outcome?.refusal);
  const { width, height } = canvas.viewport.size;
  const x = at.x > width - 280 && at.x > width / 2 ? `calc(${at.x - 14}px - 100%)` : `${at.x + 14}px`;
  const y = at.y > height - 90 ? `calc(${at.y - 14}px - 100%)` : `${at.y + 20}px`;
  hint.style.translate = `${x} ${y}`;
}

/** Carries an outcome out, or tells the user why not. */
export function perform(outcome: Outcome | undefined, canvas: Canvas): void {
  if (outcome?.refusal) canvas.workspace.notify(outcome.refusal, { severity: 'warning' });
  else attempt(canvas, () => outcome?.run());
}

/** Runs what makes transactions of its own, such as a decorator's action, and shows what it throws. */
export function attempt<T>(canvas: Canvas, action: () => T): T | undefined {
  try {
    const result = action();
    if (result instanceof Promise) result.catch((error) => canvas.workspace.fail(error));
    return result;
  } catch (error) {
    canvas.workspace.fail(error);
    return undefined;
  }
}
