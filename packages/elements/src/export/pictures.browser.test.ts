import { defineDecorator } from '@gme/decorators';
import { expect } from 'chai';
import { svg } from 'lit';
import {
  centerOf,
  click,
  drag,
  nextFrame,
  press,
  queryAllDeep,
  waitFor,
} from '../../../../tests/support/browser.js';
import { cleanUp, expectNear, place, shifted } from '../../../../tests/support/editor.js';
import { mountRig } from '../editing/testing/harness.js';
import { exportPng, exportSvg, printDiagram } from '../index.js';

afterEach(cleanUp);

function halfIcon() {
  const icon = new OffscreenCanvas(40, 40);
  icon.getContext('2d')!.fillRect(0, 0, 40, 20);
  return icon.convertToBlob();
}

function pixelsOf(image: CanvasImageSource & { width: number; height: number }) {
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d')!;
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height).data;
}

/** The share of the drawn pixels in which a PNG differs clearly from the browser's own picture of the SVG. */
async function difference(png: Blob, markup: string) {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(markup)}`;
  await image.decode();
  const [ours, theirs] = [pixelsOf(await createImageBitmap(png)), pixelsOf(image)];
  expect(ours.length).to.equal(theirs.length);
  const differing = ours.filter((value, index) => Math.abs(value - theirs[index]!) > 100).length;
  return differing / theirs.filter((value, index) => Math.abs(value - theirs[index % 4]!) > 100).length;
}

/** Records the addresses that are made for blobs while `act` runs. */
async function blobsMade(act: () => Promise<unknown>) {
  const blobs: Blob[] = [];
  const { createObjectURL } = URL;
  URL.createObjectURL = (blob) => (blobs.push(blob as Blob), createObjectURL(blob));
  try {
    await act();
  } finally {
    URL.createObjectURL = createObjectURL;
  }
  return blobs;
}

describe('exporting', () => {
  it('copies by a first Ctrl-drag, before the editing code has loaded', async () => {
    const { model, rect, spot, position } = await mountRig({ cold: true });
    await drag(rect('Buffer'), spot(660, 130), { keys: ['Control'] });
    await waitFor(() => model.childrenOf('Tank').length === 3);
    expect(position('Buffer')).to.eql({ x: 480, y: 190 });
  });

  it("gives a stand-alone SVG of the open aspect, in the editor's colours", async () => {
    const { editor, model, get } = await mountRig();
    editor.style.setProperty('--gme-canvas', '#102030');
    const markup = await exportSvg(editor);
    expect(markup)
      .to.contain('Check weekly')
      .and.to.match(/#102030|16, 32, 48/);
    expect(markup).not.to.match(/var\(|light-dark|Gauge/);
    expect(await exportSvg(editor, { objects: [get('Store')] })).not.to.contain('Booster');
    editor.routing = 'manual';
    expect(await exportSvg(editor)).not.to.equal(markup);
    await editor.open(model, 'Control');
    expect(await exportSvg(editor)).to.contain('Gauge');
    await editor.open(model.project.root);
    expect(await exportSvg(editor).catch(({ message }) => message)).to.contain('no open model');
  });

  it('paints a PNG like the SVG, with no image address for a policy to forbid', async () => {
    const { editor, get } = await mountRig();
    editor.icons = { 'half.png': await halfIcon() };
    get('Buffer').registry.set('icon', 'half.png');
    get('Filter').registry.set('gradientFill', 'true');
    get('Filter').registry.set('gradientColor', '0x000080');
    get('Return').registry.set('lineType', 'dash');
    const markup = await exportSvg(editor);
    expect(markup).to.contain('<image').and.to.contain('<linearGradient');
    let png!: Blob;
    const blobs = await blobsMade(async () => (png = await exportPng(editor, { scale: 1 })));
    expect(blobs.filter(({ type }) => type.includes('svg'))).to.eql([]);
    expect(await difference(png, markup)).to.be.below(0.1);
  });

  it('leaves an unusual drawing to the browser', async () => {
    const { editor } = await mountRig();
    const draw = () => svg`<polygon points="0,0 90,0 45,90"></polygon>`;
    editor.workspace.decorators.useFor(
      'Tank',
      defineDecorator({ id: 'cone', measure: () => ({ width: 90, height: 90 }), draw }),
    );
    expect(await difference(await exportPng(editor, { scale: 1 }), await exportSvg(editor))).to.be.below(
      0.02,
    );
  });

  it('downloads and prints from the menu', async () => {
    const { editor, spot, menu, all } = await mountRig();
    const names: string[] = [];
    const { click: follow } = HTMLAnchorElement.prototype;
    HTMLAnchorElement.prototype.click = function () {
      names.push(this.download);
    };
    try {
      await menu(spot(650, 150), 'Export diagram', 'Export as SVG');
      await menu(spot(650, 150), 'Export diagram', 'Export as PNG');
      await waitFor(() => names[1]);
    } finally {
      HTMLAnchorElement.prototype.click = follow;
    }
    expect(names).to.eql(['Works - Flow.svg', 'Works - Flow.png']);

    // The print dialog cannot be driven, so the frame's own `print` is watched.
    let printed: string | undefined;
    const watch = ({ target }: Event) => {
      const page = (target as HTMLIFrameElement).contentWindow!;
      page.print = () => {
        printed = page.document.body.textContent!;
        page.dispatchEvent(new Event('afterprint'));
      };
    };
    editor.shadowRoot!.addEventListener('load', watch, true);
    await menu(spot(650, 150), 'Export diagram', 'Print…');
    expect(await waitFor(() => printed)).to.contain('Booster');
    await waitFor(() => all('iframe').length === 0);
  });
});

describe('gme-overview', () => {
  async function mountOverview() {
    const rig = await mountRig();
    rig.editor.id = 'mapped';
    const overview = place('gme-overview', 'position: fixed; right: 0; bottom: 0');
    overview.for = 'mapped';
    const part = (selector: string) => queryAllDeep(overview, selector)[0]!;
    await waitFor(() => part('.frame'));
    return { ...rig, overview, part };
  }

  it('moves the view by click, drag and keys', async () => {
    const { editor, get, rect, surface, part } = await mountOverview();
    editor.zoom = 4;
    editor.workspace.select([get('Store')]);
    await waitFor(
      () => part('.selected').getAttribute('d') && part('.frame').getBoundingClientRect().width < 80,
    );
    await click(part('.selected'));
    expectNear(centerOf(rect('Store')), centerOf(surface()), 20);
    const before = centerOf(part('.frame'));
    await drag(shifted(before, 8, 8), shifted(before, 28, -22));
    await waitFor(() => centerOf(part('.frame')).x > before.x + 17);
    expectNear(centerOf(part('.frame')), shifted(before, 20, -30), 2);
    const { x } = editor.canvas!.viewport.area;
    await press('ArrowLeft');
    expect(editor.canvas!.viewport.area.x).to.be.below(x);
  });

  it('follows edits and the open model, and leaves nothing behind', async () => {
    const { editor, project, get, overview, part } = await mountOverview();
    const drawn = () =>
      queryAllDeep(overview, '.boxes, .lines')
        .map((path) => path.getAttribute('d'))
        .join();
    const before = drawn();
    get('Store').delete();
    await waitFor(() => drawn().length < before.length);
    await editor.open(project.find('Annex')!);
    await waitFor(() => part('.map').ariaLabel!.includes('Annex'));
    overview.remove();
    expect(editor.canvas!.stage.afterPaint.size).to.equal(0);
  });
});

// A policy cannot be lifted again, so this comes last.
describe('under a strict content security policy', () => {
  it('exports and prints icons with no violation', async () => {
    const { editor, get } = await mountRig();
    editor.icons = { 'half.png': await halfIcon() };
    get('Buffer').registry.set('icon', 'half.png');
    await exportSvg(editor);
    await editor.updateComplete;
    await nextFrame();
    const violations: string[] = [];
    const record = (event: SecurityPolicyViolationEvent) => violations.push(event.effectiveDirective);
    document.addEventListener('securitypolicyviolation', record);
    const content = "img-src 'self'; connect-src 'self' ws:";
    document.head.append(
      Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
    );
    let icons = 0;
    const watch = ({ target }: Event) => {
      const page = (target as HTMLIFrameElement).contentWindow;
      if (page) page.print = () => (icons = page.document.querySelectorAll('foreignObject > canvas').length);
    };
    editor.shadowRoot!.addEventListener('load', watch, true);
    await exportPng(editor);
    await printDiagram(editor);
    // Reports come in order, so one that is provoked shows that there was none before.
    await fetch('data:,provoked').catch(() => {});
    await waitFor(() => violations.includes('connect-src'));
    expect([violations, icons]).to.eql([['connect-src'], 1]);
  });
});
