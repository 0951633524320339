import type { Project } from '@gme/core';
import type { Gesture, Pointer } from '../contract/interactions.js';
import type { Guard } from './guard.js';

/** Makes a gesture's edits one undo step, and takes them back if it is cancelled, refused or throws. */
export function runGesture(gesture: Gesture, project: Project, guard: Guard): Required<Gesture> {
  const { label } = gesture;
  let step: ReturnType<Project['beginStep']> | undefined;
  let over = false;
  const cancel = (): void => {
    if (over) return;
    over = true;
    step?.cancel();
    guard.ask('press', () => gesture.cancel?.());
  };
  const advance = (phase: 'move' | 'end', pointer: Pointer): void => {
    if (over) return;
    try {
      step ??= project.beginStep(label);
      project.transact(label, () => gesture[phase]?.(pointer));
    } catch (cause) {
      cancel();
      guard.caught('press', cause);
    }
  };
  return {
    label,
    cancel,
    move: (pointer) => advance('move', pointer),
    end(pointer) {
      advance('end', pointer);
      if (!over) step?.end();
      over = true;
    },
  };
}
