import { expect } from 'chai';
import { click, press, queryAllDeep, typeText, waitFor } from '../../../../tests/support/browser.js';
import { cleanUp, place } from '../../../../tests/support/editor.js';
import { createStateMachineProject } from '../testing/stories.js';
import { tokens as sheet } from '../theme/tokens.js';
import { saveBrand, savedBrand } from './brand.js';
import { TokenEditor } from './token-editor.js';

customElements.define('token-editor', TokenEditor);
afterEach(() => (saveBrand({}), cleanUp()));

it('the token page themes its elements, warns of weak contrast, and keeps the result', async () => {
  const tokens = Array.from(sheet.cssText.matchAll(/var\((--gme-[\w-]+), (.+)\);/g), ([, name, value]) => ({
    name,
    description: '',
    default: value,
  }));
  const page = place('div').appendChild(Object.assign(new TokenEditor(), { tokens }));
  const tree = page.appendChild(
    Object.assign(document.createElement('gme-model-browser'), { project: createStateMachineProject() }),
  );
  const row = await waitFor(() => queryAllDeep(tree, '[part~="row"]')[0]);
  const warnings = () => queryAllDeep(page, 'footer [role="status"]')[0].textContent.trim();
  const enter = async (label: string, text: string) => {
    const [field] = queryAllDeep(page, `input[aria-label="${label}"]`) as HTMLInputElement[];
    field.scrollIntoView();
    await click(field);
    field.select();
    await typeText(text);
    await press('Enter');
  };
  expect(warnings()).to.equal('');
  await enter('--gme-row-height', '40px');
  await enter('--gme-text, light', 'AAA');
  await enter('--gme-accent, dark', 'nope');
  expect(getComputedStyle(row)).to.include({ height: '40px', color: 'rgb(170, 170, 170)' });
  expect(warnings()).to.equal('In light, text on canvas is 2.1:1; it needs 4.5:1.');
  expect(savedBrand()).to.eql({ '--gme-row-height': '40px', '--gme-text': 'light-dark(#aaaaaa, #e7e9ee)' });
});
