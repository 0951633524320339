import { ReadError } from '../errors/index.js';
import type { Paradigm } from '../paradigm/index.js';
import type { Steps } from '../steps/steps.js';
import type { ProjectData, ProjectInfo } from '../store/data.js';
import { sortedEntries } from '../store/record.js';
import { isName, isRecord, isText, mapOf, optional, PROJECT_INFO } from '../store/shapes.js';
import {
  checked,
  flattenObjects,
  isAttributeMap,
  nestObjects,
  textEntries,
  type JsonObject,
} from './json-objects.js';
import { parseJson } from './json-syntax.js';

const FORMAT = 'gme-project';
const VERSION = 1;

export function writeJson(
  { info, objects, defaults = [] }: ProjectData,
  paradigm: Paradigm,
  indent = '\t',
): string {
  const byKind = new Map<string, [string, string][]>();
  for (const [kind, attribute, text] of defaults)
    if (!byKind.get(kind)?.push([attribute, text])) byKind.set(kind, [[attribute, text]]);
  const json = {
    format: FORMAT,
    version: VERSION,
    project: Object.fromEntries(
      Object.keys(PROJECT_INFO).map((key) => [key, info[key as keyof ProjectInfo]]),
    ),
    defaults:
      byKind.size > 0
        ? Object.fromEntries(
            sortedEntries(byKind).map(([kind, texts]) => [kind, Object.fromEntries(sortedEntries(texts))]),
          )
        : undefined,
    root: nestObjects(objects, paradigm)[0],
  };
  return `${JSON.stringify(json, undefined, indent)}\n`;
}

export function* readJson(text: string): Steps<ProjectData> {
  const json = checked(
    parseVersioned(text, FORMAT, VERSION, 'a project'),
    {
      $schema: optional(isText),
      format: isText,
      version: Number.isInteger,
      project: isRecord,
      defaults: optional(mapOf(isName, isAttributeMap)),
      root: isRecord,
    },
    'The file',
  );
  return {
    info: checked(json.project, PROJECT_INFO, 'project') as unknown as ProjectInfo,
    objects: yield* flattenObjects([json.root], () => 'root'),
    defaults: Object.entries(json.defaults ?? {}).flatMap(([kind, values]) =>
      textEntries(values)!.map(([attribute, value]): [string, string, string] => [kind, attribute, value]),
    ),
  };
}

/** Parses one of our JSON formats, refusing other JSON and versions from the future. */
export function parseVersioned(text: string, format: string, version: number, what: string): JsonObject {
  const json = parseJson(text);
  if (!isRecord(json) || json.format !== format) {
    throw new ReadError(`This JSON is not ${what} of gme-toolkit: it lacks "format": "${format}".`);
  }
  if (json.version === version) return json;
  const advice =
    Number(json.version) > version ? 'Update gme-toolkit to open it.' : `It should be ${version}.`;
  throw new ReadError(`This is version ${JSON.stringify(json.version)} of the format ${format}. ${advice}`);
}
