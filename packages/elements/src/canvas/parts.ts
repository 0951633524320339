import { OnDemand } from '../element/on-demand.js';

// The parts of drawing that only some diagrams need. `Canvas.need` fetches them.

export const annotationPart = new OnDemand(() => import('./annotations.js'));
export const badgePart = new OnDemand(() => import('./badge-marks.js'));
export const farViewPart = new OnDemand(() => import('./tile-layer.js'));
export const spreadPart = new OnDemand(() => import('./spread.js'));
