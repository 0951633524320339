import { EditError, type GmeObject } from '@gme/core';
import { svg, type SVGTemplateResult } from 'lit';
import type { Subject, ViewState } from '../contract/decorator.js';
import type { DecoratorAction } from '../contract/interactions.js';

/** A decorator that is unknown, could not be loaded, or threw. */
export interface DecoratorProblem {
  readonly message: string;
  /** The decorator's id. */
  readonly decorator: string;
  readonly object?: GmeObject;
  readonly cause?: unknown;
}

export type Report = (problem: DecoratorProblem) => void;

export function messageOf(cause: unknown): string {
  return cause instanceof Error ? cause.message : String(cause);
}

/** Calls a decorator for one subject so that its faults are reported and go no further. */
export class Guard {
  constructor(
    private readonly id: string,
    private readonly subject: Subject,
    private readonly report: Report,
  ) {}

  fail(hook: string, cause: unknown): void {
    const { object, name } = this.subject;
    const message = `The decorator ${this.id} failed in ${hook}() for ${name}: ${messageOf(cause)}`;
    this.report({ message, decorator: this.id, object, cause });
  }

  /** Gives undefined if the hook throws. */
  ask<T>(hook: string, call: () => T): T | undefined {
    try {
      return call();
    } catch (cause) {
      this.fail(hook, cause);
      return undefined;
    }
  }

  /** Runs an edit as one transaction. A refusal is for the user to see, so it alone is thrown on. */
  edit<T>(hook: string, label: string, call: () => T): T | undefined {
    try {
      return this.subject.object?.project.transact(label, call);
    } catch (cause) {
      return this.caught(hook, cause);
    }
  }

  caught(hook: string, cause: unknown): undefined {
    if (cause instanceof EditError) throw cause;
    this.fail(hook, cause);
    return undefined;
  }

  action(hook: string, action: DecoratorAction): DecoratorAction {
    const { label, disabled, checked } = action;
    return { label, disabled, checked, run: () => this.edit(hook, label, () => action.run()) };
  }

  /** Gives undefined if the hook throws or gives no SVG template. */
  drawing(hook: string, call: () => SVGTemplateResult): SVGTemplateResult | undefined {
    return this.ask(hook, () => {
      const drawing = call();
      if ((drawing as Partial<SVGTemplateResult> | undefined)?._$litType$ === 2) return drawing;
      throw new TypeError("it must return a template made with Lit's svg tag.");
    });
  }
}

function doNothing(): void {}

export function fullState(state: ViewState): Required<ViewState> {
  const {
    theme,
    selected = false,
    greyed = false,
    detail = 'full',
    motion = false,
    repaint = doNothing,
  } = state;
  return { theme, selected, greyed, detail, motion, repaint };
}

export function faded(drawing: SVGTemplateResult, greyed: boolean | undefined): SVGTemplateResult {
  return greyed ? svg`<g opacity="0.25">${drawing}</g>` : drawing;
}
