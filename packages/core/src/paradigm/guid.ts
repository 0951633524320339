function hex(value: number): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(8, '0');
}

/** The GUID that GME gives a paradigm file that has none. */
export function checksumGuid(bytes: Uint8Array, hasConstraints: boolean): string {
  let sum = 1;
  for (let index = 0; index < bytes.length; index++) sum = (sum + (bytes[index]! << (index % 20))) | 0;
  return `{${hex(sum)}-DEAD-BEEF-FEED-DAD00000000${hasConstraints ? 1 : 0}}`;
}

/** A GUID that follows from content, the same everywhere. Stored projects hold these, so the hash must never change. */
export function contentGuid(content: object): string {
  const text = JSON.stringify(content);
  const digits = [0x85ebca6b, 0xc2b2ae35, 0x27d4eb2f, 0x9e3779b1]
    .map((factor) => {
      let hash = factor;
      for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), factor);
        hash ^= hash >>> 15;
      }
      return hex(hash);
    })
    .join('');
  return digits.replace(/(.{8})(.{4}).(.{3}).(.{3})(.{12})/, '{$1-$2-8$3-A$4-$5}');
}
