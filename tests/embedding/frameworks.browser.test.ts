import { expect } from 'chai';
import type { GmeEditor } from 'gme-toolkit/elements';
import * as components from 'gme-toolkit/react';
import { createElement, createRef, StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createApp, nextTick, reactive } from 'vue';
import { editing } from '../../packages/elements/src/loading/editing.js';
import { createPlant, plantParadigm } from '../../packages/elements/src/editor/testing/plant.js';
import { click, drag, nextFrame, press, queryAllDeep, setViewport, waitFor } from '../support/browser.js';
import { cleanUp, helpers, place, shifted } from '../support/editor.js';

const unmounts: (() => void)[] = [];

before(() => Promise.all([setViewport({ width: 1200, height: 700 }), editing.use(() => {})]));
afterEach(() => {
  for (const unmount of unmounts.splice(0)) unmount();
  cleanUp();
});

function reactRoot() {
  const root = createRoot(place('div'));
  unmounts.push(() => root.unmount());
  return (element) => flushSync(() => root.render(createElement(StrictMode, null, element)));
}

/** Edits and zooms as a user, has the host render again, and expects both to have outlived that. */
async function expectRenderKeepsState(editor: GmeEditor, renderAgain: () => unknown, changes: unknown[]) {
  await editor.ready;
  const { rect, project, get } = helpers(editor);
  const start = get('Store').position('Flow');
  await drag(rect('Store'), shifted(rect('Store'), 0, 70));
  expect(changes).to.have.length(1);
  await editor.workspace.commands.run('zoom-out');
  await waitFor(() => editor.zoom < 1);
  const camera = { ...editor.canvas!.viewport.camera };
  await renderAgain();
  await editor.ready;
  expect(editor.project === project, 'the same project').to.equal(true);
  expect(editor.canvas!.viewport.camera).to.eql(camera);
  await press('Control+z');
  expect(get('Store').position('Flow')).to.eql(start);
  expect(changes).to.have.length(2);
}

describe('React, in StrictMode', () => {
  it('passes objects, calls the latest handler once, and keeps undo and viewport through a render', async () => {
    const render = reactRoot();
    const [project, editor, changes, loads] = [
      createPlant(),
      createRef<GmeEditor>(),
      [] as string[],
      [] as unknown[],
    ];
    const page = (pass: string) =>
      createElement(
        components.GmeProject,
        {
          project,
          className: pass,
          onGmeChange: () => changes.push(pass),
          onGmeLoad: () => loads.push(pass),
        },
        createElement(components.GmeEditor, { ref: editor, zoom: 1 }),
      );
    render(page('first'));
    expect(editor.current!.project === project).to.equal(true);
    await expectRenderKeepsState(editor.current!, () => render(page('second')), changes);
    expect([changes, loads]).to.eql([['first', 'second'], ['first']]);
    expect(editor.current!.parentElement!.className).to.equal('second');
  });

  it('follows props that change, and takes a default for one that goes', async () => {
    const render = reactRoot();
    const ref = createRef<GmeEditor>();
    render(
      createElement(components.GmeEditor, {
        ref,
        paradigm: plantParadigm,
        readonly: true,
        routing: 'manual',
      }),
    );
    const editor = ref.current!;
    const first = await editor.ready;
    expect([first!.paradigm === plantParadigm, editor.locked, editor.routing]).to.eql([true, true, 'manual']);
    render(createElement(components.GmeEditor, { ref, paradigm: plantParadigm }));
    expect([(await editor.ready) === first, editor.locked, editor.routing]).to.eql([
      true,
      false,
      'automatic',
    ]);
    const errors: string[] = [];
    const onGmeError = ({ detail }) => errors.push(detail.message);
    render(
      createElement(components.GmeEditor, {
        ref,
        paradigm: plantParadigm,
        src: 'data:,<project>',
        onGmeError,
      }),
    );
    await editor.ready.catch(() => {});
    expect(errors).to.have.length(1);
    render(null);
    expect(ref.current).to.equal(null);
  });

  it('keeps hooks inside and beside the project in step with selection, edits and props', async () => {
    const render = reactRoot();
    const [project, editor] = [createPlant(), createRef<GmeEditor>()];
    function Panel({ suffix }) {
      const selection = components.useSelection();
      components.useCommand({
        id: 'suffix',
        label: `Add ${suffix}`,
        keys: ['Q'],
        run: ({ objects }) => void (objects[0]!.name += suffix),
      });
      return createElement('p', { id: 'inside' }, selection.map(({ name }) => name).join());
    }
    function Beside() {
      const step = components.useWorkspaceValue(({ project }) => project?.undoLabel, { for: 'plant' });
      return createElement('p', { id: 'beside' }, step);
    }
    const page = (suffix?: string) => [
      createElement(Beside, { key: 1 }),
      createElement(
        components.GmeProject,
        { key: 2, id: 'plant', project },
        createElement(components.GmeEditor, { ref: editor }),
        suffix && createElement(Panel, { suffix }),
      ),
    ];
    const shown = (id: string) => document.getElementById(id)!.textContent;
    render(page('!'));
    await editor.current!.ready;
    await click(helpers(editor.current!).rect('Store'));
    await waitFor(() => shown('inside') === 'Store');
    render(page('?'));
    const { commands } = editor.current!.workspace;
    expect(commands.item('suffix')!.label).to.equal('Add ?');
    await press('q');
    await waitFor(() => shown('inside') === 'Store?' && shown('beside') === 'Rename');
    render(page());
    expect(commands.get('suffix')).to.equal(undefined);
  });

  it('does not loop when a page that reads the selection gives props that are new in each render', async () => {
    const [project, editor] = [createPlant(), createRef<GmeEditor>()];
    let renders = 0;
    function Page() {
      const { length } = components.useSelection({ for: 'plant' });
      const fresh = ++renders < 40 && { interpreters: [], translations: {} };
      return createElement(components.GmeEditor, {
        id: 'plant',
        ref: editor,
        project,
        title: `${length}`,
        ...fresh,
      });
    }
    reactRoot()(createElement(Page));
    await editor.current!.ready;
    await click(helpers(editor.current!).rect('Store'));
    await waitFor(() => editor.current!.title === '1');
    expect(renders).to.be.below(20);
  });

  it("autosaves, and stores a document's last edits under its own address when the next opens", async () => {
    const render = reactRoot();
    const saves: string[] = [];
    function Saver({ address }) {
      const save = (_: string, { name }) => saves.push(`${address} ${name}`);
      const { state } = components.useAutosave(save, { delay: 60_000 });
      return createElement('output', null, state);
    }
    const show = (address: string, project) =>
      render(createElement(components.GmeProject, { project }, createElement(Saver, { address })));
    const [first, second] = [createPlant(), createPlant()];
    for (const project of [first, second]) project.markSaved();
    show('/one', first);
    first.name = 'Edited';
    await waitFor(() => document.querySelector('output')!.textContent === 'unsaved');
    show('/two', second);
    await waitFor(() => !first.modified && document.querySelector('output')!.textContent === 'saved');
    expect(saves).to.eql(['/one Edited']);
  });

  /** A page whose saves wait until the test answers them. */
  function savingPage() {
    const [render, element] = [reactRoot(), createRef<GmeEditor>()];
    const saves: { to: string; answer(value?: unknown): void }[] = [];
    const errors: string[] = [];
    let flush;
    function Saver({ address }) {
      const save = (_: string, { name }) =>
        new Promise((answer) => saves.push({ to: `${address} ${name}`, answer }));
      ({ flush } = components.useAutosave(save, { delay: 60_000 }));
      return null;
    }
    const onGmeError = ({ detail }) => errors.push(detail.error.message);
    const show = (address: string, props) =>
      render(
        createElement(
          components.GmeProject,
          { ...props, ref: element, onGmeError },
          createElement(Saver, { address }),
        ),
      );
    const project = createPlant();
    project.markSaved();
    show('/one', { project });
    return { project, show, saves, errors, element, flush: () => void flush() };
  }

  it('autosaves to the old address while the next document has not come', async () => {
    const { project, show, saves, element, flush } = savingPage();
    show('/two', { project, src: 'data:,damaged' });
    await element.current!.ready.catch(() => {});
    project.name = 'Edited';
    flush();
    expect((await waitFor(() => saves[0])).to).to.equal('/one Edited');
  });

  it("lets a closed project's last save end before the next begins, and tells if it fails", async () => {
    const { project, show, saves, errors, flush } = savingPage();
    project.name = 'Old';
    const next = createPlant();
    next.name = 'New';
    show('/one', { project: next });
    await waitFor(() => saves[0]);
    flush();
    await nextFrame();
    expect(saves.map(({ to }) => to)).to.eql(['/one Old']);
    saves[0]!.answer(new Response('', { status: 503 }));
    expect((await waitFor(() => saves[1])).to).to.equal('/one New');
    expect(errors).to.eql(['The last edits to "Old" were not saved. The server answered 503.']);
  });
});

describe('Vue', () => {
  function mountVue(template: string, state: object) {
    const container = place('div');
    const app = createApp({ template, setup: () => state });
    app.config.compilerOptions.isCustomElement = (tag) => tag.startsWith('gme-');
    app.mount(container);
    unmounts.push(() => app.unmount());
    return container.querySelector('gme-editor')!;
  }

  it('passes objects from reactive state, fires a handler once, and keeps undo and viewport', async () => {
    const project = createPlant();
    const state = reactive({ project, pass: 1, changes: [], selection: [] });
    const editor = mountVue(
      `<gme-project :project="project" :class="'pass' + pass" @gme-change="changes.push(pass)"
         @gme-select="selection = $event.detail.selection"><gme-editor :zoom="1" /></gme-project>
       <p>{{ selection[0]?.name }} {{ selection[0]?.parent.name }}</p>`,
      state,
    );
    expect(editor.project === project).to.equal(true);
    await expectRenderKeepsState(editor, () => (state.pass++, nextTick()), state.changes);
    expect(document.querySelector('p')!.textContent).to.equal('Store Works');
  });

  it('takes a paradigm from reactive state as it is', async () => {
    const editor = mountVue(
      '<gme-editor :paradigm="paradigm" readonly />',
      reactive({ paradigm: plantParadigm }),
    );
    expect([(await editor.ready)!.paradigm === plantParadigm, editor.locked]).to.eql([true, true]);
  });
});

describe("the demo's hosts", () => {
  for (const name of ['plain', 'react', 'vue']) {
    it(`${name}: stores an edit as JSON, and has it after a reload`, async () => {
      unmounts.push(() => localStorage.removeItem(`pipeline-${name}`));
      const visit = async () => {
        cleanUp();
        const frame = place('iframe', 'position: fixed; inset: 0; width: 100%; height: 100%; border: 0');
        frame.src = `/demo/hosts/${name}.html`;
        await waitFor(() => frame.contentDocument?.querySelector('gme-project')?.project, 25_000);
        const page = frame.contentDocument!;
        return { page, project: (await page.querySelector('gme-project')!.ready)! };
      };
      const { page } = await visit();
      const step = await waitFor(() =>
        queryAllDeep(page, '.part').find((part) => part.textContent!.includes('Step')),
      );
      await click(step.getBoundingClientRect());
      await waitFor(() => page.querySelector('output')!.value.includes('Stored 3 steps'));
      expect((await visit()).project.objectsOfKind('Step')).to.have.length(3);
    }).timeout(60_000);
  }
});
