import { expect, it } from 'vitest';
import { derivedFields, readJson, sourcePaths } from '../../scripts/build/workspaces.js';

it('the root files follow what the workspaces export (if not, run `npm run update-exports`)', () => {
  const { exports, sideEffects } = readJson('package.json');
  expect({ exports, sideEffects }).toEqual(derivedFields());
  expect(readJson('tsconfig.json').compilerOptions.paths).toEqual(sourcePaths());
});
