// A render function needs no build plugin. docs/frameworks.md has the same page as a single-file component.
import 'gme-toolkit/elements';
import type { GmeChangeEvent } from 'gme-toolkit/elements';
import { createApp, h, ref, shallowRef } from 'vue';
import { HINT, openPipeline, storePipeline } from './pipeline.js';

const KEY = 'pipeline-vue';

createApp({
  setup() {
    const project = shallowRef(openPipeline(KEY));
    const status = ref(HINT);
    const onGmeChange = ({ detail }: GmeChangeEvent): void => {
      status.value = storePipeline(KEY, detail.project);
    };
    return () => [
      h('gme-project', { project: project.value, onGmeChange }, [
        h('gme-part-browser'),
        h('gme-editor'),
        h('gme-attribute-browser', { tabs: 'attributes' }),
      ]),
      h('output', status.value),
    ];
  },
}).mount('main');
