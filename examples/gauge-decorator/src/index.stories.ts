import { previewDecorator } from 'gme-toolkit/decorators/authoring';
import gaugeDecorator from './index.js';

/** A decorator in a package of its own. Drag its dial. */
export default {
  title: 'Decorators/Gauge',
  args: { value: 64, parameters: 'unit=bar' },
  render: ({ value, parameters }: { value: number; parameters: string }) =>
    previewDecorator(gaugeDecorator, { attributes: { value }, parameters }),
};

/** Drag a dial to set its value. */
export const AllStates = {};

export const NearItsLimit = { args: { value: 11.5, parameters: 'max=12, step=0.5, unit=V' } };
