// Writers of small Windows metafiles. A record is its type and then its fields.

type Fields = readonly (number | Uint8Array)[];

function pack(fields: Fields, size: 2 | 4): Buffer {
  const parts = fields.map((field) => {
    if (typeof field !== 'number')
      return Buffer.concat([field, Buffer.alloc((size - (field.length % size)) % size)]);
    return Buffer.from((size === 2 ? Int16Array : Int32Array).of(field).buffer);
  });
  return Buffer.concat(parts);
}

export const words = (...values: number[]): Buffer => pack(values, 2);
export const longs = (...values: number[]): Buffer => pack(values, 4);
export const floats = (...values: number[]): Buffer => Buffer.from(Float32Array.from(values).buffer);

/** `box` holds left, top, right, bottom and the units in an inch. Without it the file has no placing header. */
export function wmf(box: readonly number[] | undefined, ...records: Fields[]): Buffer {
  const body = [...records, [0]]
    .map((record) => pack(record, 2))
    .flatMap((record) => [longs(record.length / 2 + 2), record]);
  const length = Buffer.concat(body).length / 2;
  const place = box && [0xcdd7, 0x9ac6, 0, ...box, 0, 0];
  const placing = place
    ? [
        words(
          ...place,
          place.reduce((sum, word) => sum ^ word),
        ),
      ]
    : [];
  return Buffer.concat([...placing, pack([1, 9, 0x300, longs(length + 9), 8, longs(length), 0], 2), ...body]);
}

/** A picture of 96 by 96 pixels, recorded for a device with pixels of that size. */
export function emf(...records: Fields[]): Buffer {
  const header = [
    1,
    0,
    0,
    95,
    95,
    0,
    0,
    2540,
    2540,
    Buffer.from(' EMF'),
    0x10000,
    0,
    0,
    8,
    0,
    0,
    0,
    960,
    960,
    254,
    254,
  ];
  return Buffer.concat(
    [header, ...records, [14, 0, 16, 20]].map(([type, ...fields]) => {
      const content = pack(fields, 4);
      return pack([type!, content.length + 8, content], 4);
    }),
  );
}
