import { EditError, type Project } from '@gme/core';
import type { AnyDecorator } from '../contract/decorator.js';
import type { DecoratorAction, Pointer } from '../contract/interactions.js';
import type { Figure } from '../painter/figure.js';
import { messageOf } from '../painter/guard.js';
import type { Painter } from '../painter/painter.js';
import { lightTheme } from '../theme/theme.js';
import { drawingFaults, layoutFaults } from './drawing-checks.js';
import { memberFaults } from './member-checks.js';
import { samplesFor, type Sample, type SampleOptions } from './samples.js';
import { painterFor, SAMPLE_ROUTE } from './trial.js';

/** Runs an edit and takes it back. A refusal is a proper answer. */
function tryEdit(project: Project, edit: () => void): void {
  const step = project.beginStep('Check');
  try {
    edit();
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
  } finally {
    step.cancel();
  }
}

function pointsOver({ width, height }: Figure): Pointer[] {
  const shares = [0.1, 0.3, 0.5, 0.7, 0.9];
  return shares.flatMap((across) => shares.map((down) => ({ x: width * across, y: height * down })));
}

function runs(actions: readonly (DecoratorAction | undefined)[]): (() => void)[] {
  return actions.flatMap((action) => (action && !action.disabled ? () => action.run() : []));
}

/** Asks every hook what it would do, and gives the edits that they offer. */
function offeredEdits(figure: Figure, { object }: Sample): (() => void)[] {
  const edits = figure.texts().flatMap((field) => [field.text, ''].map((text) => () => field.commit(text)));
  if (figure.resizable)
    edits.push(() => figure.resize({ width: figure.width + 14, height: figure.height + 14 }));
  for (const pointer of pointsOver(figure)) {
    figure.cursor(pointer);
    figure.drop({ ...pointer, objects: [], fileTypes: ['text/plain'] });
    const drop = figure.drop({ ...pointer, objects: [object], fileTypes: [] });
    if (drop) edits.push(() => void drop.run([])?.catch(() => undefined));
    edits.push(...runs([figure.click(pointer), figure.doubleClick(pointer), ...figure.menu(pointer)]));
    const gesture = figure.press(pointer);
    if (!gesture) continue;
    edits.push(() => {
      for (const far of [-1000, 1000]) gesture.move({ x: far, y: far });
      gesture.end(pointer);
    });
  }
  return edits;
}

function checkSample(sample: Sample, painter: Painter): string[] {
  const { object, aspect, part } = sample;
  const { project } = object;
  const faults: string[] = [];
  let edits: (() => void)[] = [];
  const checkLook = (): void => {
    if (object.metaKind === 'connection') {
      const figure = painter.connection(object, aspect);
      faults.push(...drawingFaults((state) => figure.draw(SAMPLE_ROUTE, state)));
      return;
    }
    for (const measure of [() => painter.figure(object, aspect), () => painter.part(part, aspect)]) {
      const figure = measure();
      figure.silhouette(lightTheme);
      faults.push(...layoutFaults(figure, measure()), ...drawingFaults((state) => figure.draw(state)));
    }
  };
  tryEdit(project, () => {
    const end = project.subscribe(() =>
      faults.push('It edits the project while it is only being asked. Edit in run, move, end and commit.'),
    );
    try {
      checkLook();
      const isLine = object.metaKind === 'connection';
      edits = isLine
        ? runs(painter.connection(object, aspect).menu())
        : offeredEdits(painter.figure(object, aspect), sample);
    } finally {
      end();
    }
  });
  for (const edit of edits) tryEdit(project, () => (edit(), checkLook()));
  return faults;
}

/**
 * Tries a decorator on every sort of object, in every state and through every hook, without a browser.
 * Resolves to what is wrong, in words; a decorator that keeps the contract gives an empty list.
 */
export async function checkDecorator(
  decorator: AnyDecorator,
  options: SampleOptions = {},
): Promise<string[]> {
  const faults = new Map<string, string>();
  const note = (fault: string, sample: Sample): void => {
    if (!faults.has(fault)) faults.set(fault, `${sample.title}: ${fault}`);
  };
  for (const sample of samplesFor(decorator, options)) {
    try {
      const painter = painterFor(decorator, [sample], options.parameters, {
        // The same exception on ten samples is one fault.
        report: ({ message, cause }) =>
          note(cause ? `${/\w+\(\)/.exec(message)?.[0]} threw: ${messageOf(cause)}` : message, sample),
      });
      for (const fault of checkSample(sample, painter)) note(fault, sample);
      await painter.settled();
    } catch (error) {
      note(messageOf(error), sample);
    }
  }
  return [...memberFaults(decorator), ...faults.values()];
}
