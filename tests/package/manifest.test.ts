import { expect, it } from 'vitest';
import { derivedFields, readJson } from '../../scripts/build/workspaces.js';

it('package.json publishes what the workspaces export (if not, run `npm run update-exports`)', () => {
  const { exports, sideEffects } = readJson('package.json');
  expect({ exports, sideEffects }).toEqual(derivedFields());
});
