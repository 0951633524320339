import { GmeError, upgradeProject, type Paradigm, type Project, type Upgrade } from '@gme/core';
import { closeGaps, groupProblems, type Gap } from '@gme/core/internal';
import { knownRenames } from '@gme/core/internal/metamodel';
import { html, nothing, render, type TemplateResult } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { showDialog } from '../popups/index.js';
import { paradigmLabel } from './documents.js';
import { text } from './messages.js';
import type { GmeWorkbench } from './workbench.js';

const LISTED = 100;
/** The places of the choices in a list, before the names. */
const [KEEP, DROP, FIRST_NAME] = [0, 1, 2];

const idOf = ({ section, attribute, name }: Gap): string => `${section} ${attribute} ${name}`;

/** An upgrade as the user's answers make it. Without answers, it follows the renames made in a metamodel. */
class Plan {
  readonly answers = new Map<string, string | null>();
  gaps: Gap[] = [];
  outcome!: Upgrade | GmeError;
  #followsRenames = true;

  constructor(
    private readonly old: Project,
    private readonly paradigm: Paradigm,
  ) {
    this.update();
    if (!(this.outcome instanceof GmeError)) return;
    // The renames clash with what the project holds, so the user decides on each.
    this.#followsRenames = false;
    this.update();
  }

  update(): void {
    const { old, paradigm } = this;
    const known = this.#followsRenames ? knownRenames(old.paradigm, paradigm) : {};
    this.gaps = [];
    const rules = closeGaps(old, paradigm, known, (gap) => {
      this.gaps.push(gap);
      return this.answers.get(idOf(gap));
    });
    try {
      this.outcome = upgradeProject(old, paradigm, rules);
    } catch (error) {
      if (!(error instanceof GmeError)) throw error;
      this.outcome = error;
    }
  }
}

/** Shows what an upgrade would do, and asks what becomes of each name that is gone. */
export async function askToUpgrade(
  host: GmeWorkbench,
  old: Project,
  paradigm: Paradigm,
): Promise<Upgrade | undefined> {
  const words = text(host);
  const plan = new Plan(old, paradigm);
  const result = (): Upgrade | undefined => (plan.outcome instanceof GmeError ? undefined : plan.outcome);
  // A project that only lacked its paradigm has nothing to decide or to lose.
  if (old.paradigmIsInferred && !old.canUndo && result()?.report.problems.length === 0 && !plan.gaps[0])
    return result();

  const renderGap = (gap: Gap): TemplateResult => {
    const { section, name, attribute = '', count, candidates } = gap;
    const answer = plan.answers.get(idOf(gap));
    const choose = ({ target }: Event): void => {
      const index = (target as HTMLSelectElement).selectedIndex;
      if (index === KEEP) plan.answers.delete(idOf(gap));
      else plan.answers.set(idOf(gap), index === DROP ? null : candidates[index - FIRST_NAME]!);
      plan.update();
      draw();
    };
    return html`<label>
      <span>${words[`${section}Gap`](name, attribute)} <small>${words.objects(count)}</small></span>
      <select @change=${choose}>
        <option .selected=${answer === undefined}>${words.keepGap}</option>
        <option
          .selected=${answer === null}
          ?hidden=${section === 'aspects'}
          ?disabled=${section === 'aspects'}
        >
          ${section === 'kinds' || section === 'roles' ? words.dropObjects : words.dropValues}
        </option>
        ${candidates.map((each) => html`<option .selected=${answer === each}>${words.becomes(each)}</option>`)}
      </select>
    </label>`;
  };
  const renderList = (lines: readonly string[], classes = ''): unknown =>
    lines.length === 0
      ? nothing
      : html`<ul class="details ${classes}" tabindex="0">
          ${lines.slice(0, LISTED).map((line) => html`<li>${line}</li>`)}
          ${lines.length > LISTED ? html`<li>…</li>` : nothing}
        </ul>`;
  const renderOutcome = (): TemplateResult => {
    if (plan.outcome instanceof GmeError) return html`<p role="alert">${plan.outcome.message}</p>`;
    const { changes, problems } = plan.outcome.report;
    const { translate } = host.workspace;
    const lines = (drops: boolean): string[] =>
      changes
        .filter((change) => change.drops === drops)
        .map(({ message, objects }) => `${translate(message)} (${words.objects(objects.length)})`);
    const misfits = groupProblems(problems).map(({ problem: { message }, count }) =>
      count > 1 ? `${translate(message)} ${words.moreAlike(count - 1)}` : translate(message),
    );
    return html`${renderList(lines(true), 'drops')}${renderList(lines(false))}
      <p role="status">${problems.length > 0 ? words.upgradeKeeps(problems.length) : words.upgradeFits}</p>
      ${renderList(misfits, 'misfits')}`;
  };
  const body = Object.assign(document.createElement('div'), { className: 'upgrade' });
  const draw = (): void => {
    const questions = html`<p>${words.gaps}</p>
      <div class="gaps">${repeat(plan.gaps, idOf, renderGap)}</div>`;
    render(html`${plan.gaps[0] ? questions : nothing}${renderOutcome()}`, body);
    body.closest('form')?.querySelector('.primary')?.toggleAttribute('disabled', !result());
  };

  draw();
  // A host or a colleague can edit behind the dialog.
  const unsubscribe = old.subscribe(() => {
    plan.update();
    draw();
  });
  const agreed = await showDialog(host, {
    title: words.upgradeTitle(paradigmLabel(paradigm)),
    body,
    actions: [{ label: words.upgrade, value: true, primary: true }],
  }).finally(unsubscribe);
  return agreed && result();
}
