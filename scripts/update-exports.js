// Run this after changing a workspace's `exports`. A test fails until you do.
import { writeFileSync } from 'node:fs';
import { derivedFields, readJson } from './build/workspaces.js';

writeFileSync(
  'package.json',
  `${JSON.stringify({ ...readJson('package.json'), ...derivedFields() }, null, 2)}\n`,
);
