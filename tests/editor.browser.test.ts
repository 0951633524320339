import { readParadigm, readProject, writeProject, type GmeObject, type Paradigm } from '@gme/core';
import { expect } from 'chai';
import { createSynthesizerProject, signalFlow } from '../demo/samples/index.js';
import {
  click,
  corpus,
  corpusUrl,
  describeCorpus,
  doubleClick,
  drag,
  isFirefox,
  press,
  queryAllDeep,
  readCorpus,
  resetMouse,
  setViewport,
  typeText,
  waitFor,
} from './support/browser.js';
import { cleanUp, eastHandle, mountEditor, mountPage, shifted } from './support/editor.js';

const violations: string[] = [];

// All of this file runs under a strict policy. The test runner needs its socket.
before(async () => {
  const policy = {
    httpEquiv: 'Content-Security-Policy',
    content: "default-src 'self'; connect-src 'self' ws:",
  };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  document.addEventListener('securitypolicyviolation', (event) =>
    violations.push(`${event.violatedDirective} ${event.blockedURI}`),
  );
  await setViewport({ width: 1200, height: 700 });
});
afterEach(cleanUp);
after(() => resetMouse());

type Page = Awaited<ReturnType<typeof mountPage>>;

interface Flow {
  part: string;
  /** Joins the new part to the rest, and gives the object at the connection's other end. */
  connect(page: Page, added: GmeObject): Promise<GmeObject>;
  attribute: { name: string; label: string };
}

async function editSaveReopenUndo(page: Page, paradigm: Paradigm, flow: Flow) {
  const { project, editor, attributes } = page;
  const original = writeProject(project, 'xme');
  const canvas = page.surface().getBoundingClientRect();
  await drag(page.part(flow.part), { x: canvas.x + canvas.width / 2, y: canvas.bottom - 50 });
  const added = editor.workspace.selection[0]!;
  const other = await flow.connect(page, added);
  await click(page.rect(added));
  await click(
    await waitFor(
      () =>
        queryAllDeep<HTMLLabelElement>(attributes, 'label').find((label) =>
          label.textContent!.includes(flow.attribute.label),
        )?.control,
    ),
  );
  await press('Control+a');
  await typeText('7');
  await press('Enter');

  const reopened = readProject(writeProject(project, 'xme'), { paradigm });
  const byGuid = (object: GmeObject) => [...reopened.objects()].find(({ guid }) => guid === object.guid)!;
  const found = byGuid(added);
  const [connection] = [found, ...found.children].flatMap((each) => each.connections);
  expect(found.position(editor.aspect!.name)).to.eql(added.position(editor.aspect!.name));
  expect([connection!.src!.target.guid, connection!.dst!.target.guid]).to.include(other.guid);
  expect(found.get(flow.attribute.name)).to.equal(7);
  const second = await mountEditor(reopened);
  await second.editor.open(found.parent!);
  expect([found, connection!].map((each) => !!second.editor.rectOf(each))).to.eql([true, true]);

  await click(page.rect(added));
  for (let step = 0; step < 5 && project.canUndo; step++) await press('Control+z');
  expect(writeProject(project, 'xme')).to.equal(original);
  expect(violations).to.eql([]);
}

describe('editing from start to end', () => {
  it('saves three edits of our own sample, and undoes them', async () => {
    const page = await mountPage((provider) => (provider.project = createSynthesizerProject()));
    await editSaveReopenUndo(page, signalFlow, {
      part: 'Gain',
      attribute: { name: 'level', label: 'Level' },
      async connect({ rect, get }, added) {
        await drag(eastHandle(rect(added)), rect('Bus'));
        return get('Bus');
      },
    });
  });
});

describeCorpus('real projects in the editor', () => {
  it('saves three edits of SFDemo, and undoes them', async () => {
    const page = await mountPage((provider) => {
      provider.setAttribute('paradigm', corpusUrl('gme/Paradigms/SF/SF.xmp'));
      provider.setAttribute('icons', corpusUrl('gme/Paradigms/SF/icons/'));
      provider.setAttribute('src', corpusUrl('gme/Paradigms/SF/SFDemo.xme'));
    });
    const system = page.project.find('System')!;
    await page.editor.open(system);
    await editSaveReopenUndo(page, page.project.paradigm, {
      part: 'PrimitiveParts',
      attribute: { name: 'Priority', label: 'Priority' },
      // Signals join ports, and a new primitive has none until one is put inside it.
      async connect({ editor, rect, part, spot, all }, added) {
        await doubleClick(shifted(rect(added), 0, 5));
        await drag(part('InputSignals'), spot(70, 120));
        await click(all('.crumb').at(-1)!);
        const output = system.find('Generator2')!.childrenOf('OutputSignals')[0]!;
        await drag(editor.rectOf(output)!, rect(added.children[0]!));
        return output;
      },
    });
  });

  it('opens every model in every aspect, shows each object somewhere, and changes nothing', async function () {
    this.timeout(420_000);
    const { editor } = await mountEditor();
    const faults: string[] = [];
    editor.addEventListener(
      'gme-error',
      ({ detail }) => detail.message.includes('is not registered') || faults.push(detail.message),
    );
    const paradigms = new Map<string, Paradigm>();
    let diagrams = 0;
    // Nearly all of this work is the same in every browser, so a second one takes a sample.
    const projects = corpus.projects.filter((_, index) => !isFirefox || index % 12 === 0);
    for (const entry of projects) {
      if (entry.paradigm && !paradigms.has(entry.paradigm))
        paradigms.set(entry.paradigm, readParadigm(await readCorpus(entry.paradigm)));
      const project = readProject(await readCorpus(entry.project), {
        paradigm: paradigms.get(entry.paradigm!),
      });
      editor.project = project;
      await editor.ready;
      for (const model of project.objects()) {
        if (model.metaKind !== 'model') continue;
        const { aspects } = model.kind;
        const hidden = (child: GmeObject) =>
          child.known && !aspects.some((aspect) => aspect.part(child.role!.name));
        const unseen = new Set(
          model.children.filter((child) => child.metaKind !== 'connection' && !hidden(child)),
        );
        for (const aspect of aspects.length > 0 ? aspects : [undefined]) {
          editor.workspace.open(model, aspect);
          // This paints at once, where `open` would wait for a frame.
          editor.rectOf(model);
          for (const child of unseen) if (editor.rectOf(child)) unseen.delete(child);
          if (editor.shadowRoot!.querySelector('[d*=NaN], [transform*=NaN]'))
            faults.push(`${entry.project}: ${model.path} has NaN`);
          diagrams++;
        }
        for (const child of unseen) faults.push(`${entry.project}: ${child.path} is shown nowhere`);
      }
      expect(project.canUndo).to.equal(false);
    }
    expect(faults.slice(0, 10)).to.eql([]);
    expect(diagrams).to.be.above(projects.length);
  });
});
