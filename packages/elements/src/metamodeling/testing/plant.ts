import type { Project } from '@gme/core';
import { Sheet } from '../../../../core/src/metamodel/testing/sheet.js';

/** A metamodel that leaves every sort of choice open: two aspects, a nested model and two merged classes. */
export function createPlantMetamodel(): Project {
  const sheet = new Sheet('Plant');
  const [pump, compressor, clock] = ['Pump', 'Compressor', 'Clock'].map((name) => sheet.add('Atom', name));
  const unit = sheet.model('Unit', pump!, clock!);
  sheet.line('Containment', unit, unit);
  sheet.merge(pump!, compressor!);
  sheet.aspect('Flow', [unit], [unit, pump!]);
  sheet.aspect('Timing', [unit], [unit, pump!, clock!]);
  sheet.project.clearHistory();
  return sheet.project;
}
