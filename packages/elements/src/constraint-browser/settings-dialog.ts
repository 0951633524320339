import type { ConstraintManager, ConstraintSettings } from '@gme/ocl';
import { html, type TemplateResult } from 'lit';
import type { WorkspaceElement } from '../element/workspace-element.js';
import { showDialog } from '../popups/index.js';
import { depthChoices, renderSelect } from './form.js';
import { text } from './messages.js';

export async function editSettings(host: WorkspaceElement, manager: ConstraintManager): Promise<void> {
  const words = text(host);
  const { settings } = manager;
  const counts = new Set([1, 10, 100, settings.violationLimit].filter((limit) => typeof limit === 'number'));
  const limits: [ConstraintSettings['violationLimit'], string][] = [
    ['none', words.limitNone],
    ['priority', words.limitPriority],
    ...[...counts]
      .sort((one, other) => one - other)
      .map((count): [number, string] => [count, words.limitCount(count)]),
  ];
  const depths = depthChoices(words);
  const choice = (name: 'tracking' | 'everyOperand' | 'everyElement', checked: boolean): TemplateResult =>
    html`<label class="choice"
      ><input type="checkbox" name=${name} ?checked=${checked} />${words[name]}</label
    >`;
  const result = await showDialog(host, {
    title: words.settingsTitle,
    body: html`${renderSelect(words.modelDepth, 'depth', depths, settings.modelDepth)}
      ${renderSelect(words.violationLimit, 'limit', limits, settings.violationLimit)}
      <div>
        ${choice('tracking', settings.tracking)}${choice('everyOperand', !settings.shortCircuitOperators)}${choice('everyElement', !settings.shortCircuitIterators)}
      </div>`,
    actions: [{ label: words.save, value: true, primary: true }],
  });
  if (!result || host.project !== manager.project) return;
  const { data } = result;
  host.edit(words.settingsTitle, () =>
    manager.configure({
      modelDepth: depths[Number(data.get('depth'))]![0],
      violationLimit: limits[Number(data.get('limit'))]![0],
      tracking: data.has('tracking'),
      shortCircuitOperators: !data.has('everyOperand'),
      shortCircuitIterators: !data.has('everyElement'),
    }),
  );
}
