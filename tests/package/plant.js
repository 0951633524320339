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
