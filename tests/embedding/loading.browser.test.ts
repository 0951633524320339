// The whole file runs under a strict policy, set before any of the toolkit loads. The tests depend on their order.
import { expect } from 'chai';
import { click, drag, press, queryAllDeep, setViewport, typeText, waitFor } from '../support/browser.js';

const violations: string[] = [];

before(async () => {
  document.addEventListener('securitypolicyviolation', ({ violatedDirective, sourceFile, blockedURI }) =>
    violations.push(`${violatedDirective} ${blockedURI} ${sourceFile}`),
  );
  const policy = { httpEquiv: 'Content-Security-Policy', content: "default-src 'self'" };
  document.head.append(Object.assign(document.createElement('meta'), policy));
  await setViewport({ width: 1200, height: 800 });
});

afterEach(() => document.querySelectorAll('body > div').forEach((page) => page.remove()));

/** Reports come in order, so once one that we provoke is here, all others are. It also shows the policy to be on. */
async function takeViolations() {
  new Image().src = `data:image/gif,${Math.random()}`;
  await waitFor(() => violations.at(-1)?.startsWith('img-src data'));
  return violations.splice(0).slice(0, -1);
}

describe('loading the toolkit', () => {
  it('defines no tag for a class-only import', async () => {
    const { GmeEditor } = await import('gme-toolkit/elements/classes');
    expect(customElements.get('gme-editor')).to.equal(undefined);
    await import('gme-toolkit/elements');
    expect(customElements.get('gme-editor')).to.equal(GmeEditor);
  });

  it("edits, checks OCL, lays out and exports under default-src 'self'", async () => {
    const { constraintsOf, exportPng, exportSvg } = await import('gme-toolkit/elements');
    const { all, mount, one, unmountAll } = await import('../../packages/elements/src/testing/page.js');
    const { createWaterworks } =
      await import('../../packages/elements/src/constraints/testing/waterworks.js');
    const page = mount(
      `<gme-project recovery="policy"><gme-toolbar></gme-toolbar><gme-part-browser></gme-part-browser>
      <gme-editor></gme-editor><gme-attribute-browser></gme-attribute-browser><gme-problems></gme-problems></gme-project>`,
    ).querySelector('gme-project')!;
    const project = (page.project = createWaterworks());
    await page.ready;
    const editor = page.querySelector('gme-editor')!;
    const tower = project.find('Hillside/Tower')!;

    await drag(await one('.part'), { x: editor.getBoundingClientRect().x + 90, y: 130 });
    expect(project.canUndo, 'a part was added').to.equal(true);
    await click(editor.rectOf(tower)!);
    await press('F2');
    await typeText('Spire');
    await press('Enter');
    expect(tower.name).to.equal('Spire');
    await click(editor.rectOf(tower)!, { button: 'right' });
    await one('.menu-item');
    await press('Escape');

    page.edit('Drain', () => tower.set('level', -1));
    expect(tower.get('level'), 'after a violation').to.equal(130);
    await constraintsOf(page.workspace).live!.settled();
    await click(await one('[part~=row]', '', page.querySelector('gme-problems')!.shadowRoot!));
    await waitFor(() => queryAllDeep(page, '.rough-annotation')[0]);

    const before = project.undoLabel;
    expect(await page.workspace.commands.run('auto-layout')).to.equal(true);
    expect(project.undoLabel).not.to.equal(before);
    expect(await exportSvg(editor)).to.contain('Spire');
    expect((await exportPng(editor)).type).to.equal('image/png');

    const others = mount(
      ['constraint-browser', 'console', 'model-browser', 'search', 'overview', 'workbench']
        .map((name) => `<gme-${name}></gme-${name}>`)
        .join(''),
    );
    for (const element of others.children) Object.assign(element, { project });
    const browser = others.querySelector('gme-constraint-browser')!;
    await browser.ready;
    browser.scrollIntoView();
    await click(
      await waitFor(() =>
        all('[part~=row]', browser.shadowRoot!).find((row) => row.textContent!.includes('Fed')),
      ),
    );
    await one('.cm-content');
    project.markSaved();
    unmountAll();
    expect(await takeViolations()).to.eql([]);
  }).timeout(90_000);

  it('lets a second copy load, and shows its projects in the elements of the first', async () => {
    const first = customElements.get('gme-editor');
    const { GmeEditor, createPlant } = await import(`${location.origin}/tests/embedding/second-copy.ts`);
    expect(GmeEditor).not.to.equal(first);
    expect(customElements.get('gme-editor')).to.equal(first);
    const { mountEditor, shifted, cleanUp } = await import('../support/editor.js');
    const { rect, project } = await mountEditor(createPlant());
    await drag(rect('Store'), shifted(rect('Store'), 0, 70));
    expect(project.canUndo).to.equal(true);
    cleanUp();
  }).timeout(60_000);
});
