import 'gme-toolkit/elements';
import { HINT, openPipeline, storePipeline } from './pipeline.js';

const KEY = 'pipeline-plain';
const host = document.querySelector('gme-project')!;
const status = document.querySelector('output')!;

host.project = openPipeline(KEY);
status.value = HINT;

host.addEventListener('gme-change', ({ detail }) => {
  status.value = storePipeline(KEY, detail.project);
});
