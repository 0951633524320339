/** What a transaction did to an object, with GME's bits. Masks are unsigned. */
export const ObjectEvent = {
  attribute: 0x1,
  registry: 0x2,
  newChild: 0x4,
  /** Its target, members or ends changed. */
  relation: 0x8,
  /** Its name or read-only flag changed. */
  properties: 0x10,
  /** It gained a subtype or instance, or its base changed. */
  derived: 0x20,
  /** It moved. */
  parent: 0x100,
  lostChild: 0x200,
  referenced: 0x400,
  connected: 0x800,
  setIncluded: 0x1000,
  referenceReleased: 0x2000,
  disconnected: 0x4000,
  setExcluded: 0x8000,
  markedReadOnly: 0x10000,
  markedWritable: 0x20000,
  /** Raised by editors, never by a transaction. */
  closeModel: 0x800000,
  /** Replaces all other bits. */
  destroyed: 0x40000000,
  created: 0x80000000,
} as const;
