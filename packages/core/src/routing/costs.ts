// What the router weighs and how far apart it keeps things. Costs are in pixels of extra length.

export const BEND_COST = 40;
export const CROSSING_COST = 60;
/** Times the square of how much an end segment is shorter than `CLEARANCE`. */
export const SHORT_END_COST = 1.2;

/** Of ending at the far side of a box's name instead of on the box. */
export const NAME_TOLL = 50;

/** Of leaving a joint's tree to enter a box from the side, which saves a bend. */
export const STRAY_TOLL = 2 * BEND_COST;

/** Extra cost per pixel of running over a label, or through a box when there is no way round. */
export const LABEL_RATE = 6;
export const BOX_RATE = 40;
/** Extra cost per pixel of lying on another route where neither can move aside. */
export const OVERLAP_RATE = 4;
/** Times the square of how much the gaps in a channel would fall short of `COMFORTABLE_GAP`. */
export const CROWDING_RATE = 0.25;
export const COMFORTABLE_GAP = 8;

/** The distance kept from boxes where there is room, which also fits an arrowhead. */
export const CLEARANCE = 12;
export const LABEL_CLEARANCE = 5;
/** Closer to a box than this, a line pays for the squeeze. */
export const TIGHT = 6;
/** Distances between parallel segments, best first. */
export const GAPS = [10, 8, 6, 5, 4, 3, 2, 1] as const;
