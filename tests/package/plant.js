// A small project of our own and the README's page, for trials of the built package.

export const PAGE_BODY = `<gme-project src="plant.xme" paradigm="plant.xmp">
  <gme-part-browser></gme-part-browser>
  <gme-editor></gme-editor>
  <gme-attribute-browser></gme-attribute-browser>
</gme-project>`;

export function pageWith(script) {
  return `<!doctype html>\n<meta charset="utf-8">\n<script type="module" src="${script}"></script>\n${PAGE_BODY}\n`;
}

/** The texts of plant.xmp and plant.xme, made with the copy of `gme-toolkit/core` that is given. */
export function plantFiles({ createProject, defineParadigm, writeParadigm, writeProject }) {
  const paradigm = defineParadigm({
    name: 'Plant',
    kinds: {
      Line: { contains: ['Tank', 'Pump'] },
      Tank: { attributes: { volume: 10.5, label: 'string' } },
      Pump: {},
      Pipe: { from: ['Tank', 'Pump'], to: ['Tank', 'Pump'] },
    },
  });
  const project = createProject(paradigm);
  const line = project.root.create('Line', { name: 'Line' });
  const tank = line.create('Tank', {
    name: 'Tank',
    attributes: { label: '<A & B>' },
    position: { x: 60, y: 60 },
  });
  line.connect(tank, line.create('Pump', { name: 'Pump', position: { x: 260, y: 160 } }));
  return { 'plant.xmp': writeParadigm(paradigm), 'plant.xme': writeProject(project, 'xme') };
}

/** Loads the page and clicks the tank once it is drawn. Throws on anything that the page reports as wrong. */
export async function usePlantPage(page, url, onShown) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on(
    'console',
    (message) => message.type() === 'error' && faults.push(`${message.text()} ${message.location().url}`),
  );
  await page.goto(url);
  try {
    const found = await page.waitForFunction(() => {
      const tank = document.querySelector('gme-project').project?.find('Line/Tank');
      const editor = document.querySelector('gme-editor');
      if (!tank || !editor.rectOf(tank)) return false;
      editor.scrollIntoView({ block: 'center' });
      const { x, y, width, height } = editor.rectOf(tank);
      return { x: x + width / 2, y: y + height / 2 };
    });
    const { x, y } = await found.jsonValue();
    await page.waitForNetworkIdle({ idleTime: 300 });
    onShown?.();
    await page.mouse.click(x, y);
    await page.waitForFunction(() => {
      const [parts, attributes] = ['part', 'attribute'].map(
        (name) => document.querySelector(`gme-${name}-browser`).shadowRoot,
      );
      return (
        parts.textContent.includes('Pump') &&
        [...attributes.querySelectorAll('input')].some(({ value }) => value === '<A & B>')
      );
    });
    await page.waitForNetworkIdle({ idleTime: 300 });
  } catch (error) {
    faults.push(error.message);
  }
  if (faults.length > 0) throw new Error(faults.join('\n'));
}

/**
 * Edits the plant while all code but the first is held back, then lets that through and edits on. Gives the saved
 * project, as `script` writes it.
 */
export async function editPlantOnSlowLine(page, url, script) {
  const faults = [];
  page.on('pageerror', (error) => faults.push(error.message));
  await page.goto(url);
  const [tank, part] = await page.evaluate(async () => {
    const project = await document.querySelector('gme-project').ready;
    return [
      document.querySelector('gme-editor').rectOf(project.find('Line/Tank')),
      document.querySelector('gme-part-browser').shadowRoot.querySelector('.part').getBoundingClientRect(),
    ].map(({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2 }));
  });
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.setRequestInterception(true);
  page.on('request', (request) => released.then(() => request.continue()));
  const drag = async (from, to) => {
    await page.mouse.move(from.x, from.y);
    await page.mouse.down();
    await page.mouse.move(to.x, to.y, { steps: 3 });
    await page.mouse.up();
  };
  await drag(part, { x: tank.x + 60, y: tank.y + 300 });
  await drag(tank, { x: tank.x, y: tank.y + 180 });
  await page.keyboard.press('F2');
  await page.keyboard.type('Cistern\n');
  release();
  await page.waitForFunction(() => document.querySelector('gme-project').project.find('Line/Cistern'));
  await page.keyboard.type('c\n');
  const saved = await page.evaluate(async (address) => {
    const { project } = document.querySelector('gme-project');
    await document.querySelector('gme-editor').routesSettled();
    return (await import(address)).writeProject(project, 'xme');
  }, script);
  if (faults.length > 0) throw new Error(faults.join('\n'));
  return saved;
}
