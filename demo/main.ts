import '@gme/elements';
import stateMachineCode from './interpreters/state-machine-code.js';
import {
  createStateMachineProject,
  createSynthesizerProject,
  signalFlow,
  stateMachine,
} from './samples/index.js';
import { offerThemes } from './theme.js';

const workbench = document.querySelector('gme-workbench')!;
workbench.paradigms = [signalFlow, stateMachine];
workbench.interpreters = [stateMachineCode];

// Each sample keeps its edits while the other is shown.
const samples = new Map([
  ['synthesizer', createSynthesizerProject()],
  ['player', createStateMachineProject()],
]);
workbench.project = samples.get('synthesizer');
workbench.focus();

const picker = document.querySelector('select')!;
picker.addEventListener('change', () => {
  const { project } = workbench;
  const losesEdits = project?.modified && ![...samples.values()].includes(project);
  if (!losesEdits || confirm(`Discard the changes to ${project.name}?`))
    workbench.project = samples.get(picker.value);
  picker.value = '';
});

for (const button of document.querySelectorAll<HTMLElement>('[data-command]')) {
  button.addEventListener('click', () => void workbench.workspace.commands.run(button.dataset.command!));
}

offerThemes();

addEventListener('beforeunload', (event) => {
  if ([workbench.project, ...samples.values()].some((project) => project?.modified)) event.preventDefault();
});
