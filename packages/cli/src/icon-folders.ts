import { readdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { GmeError } from '@gme/core';
import type { Option } from './command.js';

export const iconsOption = {
  value: 'FOLDER',
  multiple: true,
  description: 'A folder of icons',
} as const satisfies Option;

const PICTURE = /\.(bmp|gif|png|jpe?g|jpe|svg|webp|tiff?|[ew]mf|ico)$/i;

/**
 * The paths of icons by their names in lower case. As in GME, the first folder that has a name wins: the `named`
 * ones, then those called "icons" beside the given files.
 */
export async function findIcons(
  named: readonly string[],
  beside: readonly string[],
): Promise<Map<string, string>> {
  const paths = new Map<string, string>();
  const add = async (folder: string): Promise<void> => {
    for (const name of await readdir(folder)) {
      if (PICTURE.test(name) && !paths.has(name.toLowerCase()))
        paths.set(name.toLowerCase(), join(folder, name));
    }
  };
  for (const folder of named) {
    await add(folder).catch(() => {
      throw new GmeError(`Cannot read the icon folder ${folder}.`);
    });
  }
  for (const parent of beside.map(dirname)) {
    const names = await readdir(parent).catch(() => []);
    for (const name of names.filter((each) => each.toLowerCase() === 'icons'))
      await add(join(parent, name)).catch(() => undefined);
  }
  return paths;
}
