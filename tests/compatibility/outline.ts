import type { End, GmeObject, Project } from '@gme/core';

const endOf = (end?: End) => end && [...end.references, end.target].map(({ path }) => path).join(' > ');

function factsOf(object: GmeObject) {
  const own = object.attributes.filter(({ name }) => object.sourceOf(name) === 'own');
  return {
    kind: object.kind.name,
    role: object.role?.name,
    guid: object.guid,
    library: object.libraryName,
    readOnly: object.readOnly || undefined,
    [object.isInstance ? 'type' : 'base']: object.base?.path,
    target: object.metaKind === 'reference' ? object.target?.path : undefined,
    members: object.members.map(({ path }) => path).sort(),
    src: endOf(object.src),
    dst: endOf(object.dst),
    ...Object.fromEntries(own.map(({ name }) => [`attribute ${name}`, object.get(name)])),
    ...Object.fromEntries(
      object.registry
        .keys('', { own: true })
        .sort()
        .map((key) => [`registry ${key}`, object.registry.own(key)]),
    ),
  };
}

/** All that a project holds, as the public API tells it, in a text that depends on none of our formats. */
export function outline(project: Project): string {
  const objects = [...project.objects()].map((object) => [
    `/${object.path}`,
    ...Object.entries(factsOf(object))
      .filter(([, value]) => value !== undefined && JSON.stringify(value) !== '[]')
      .map(([name, value]) => `  ${name}: ${JSON.stringify(value)}`),
  ]);
  const { name, author, version, comment } = project;
  const heading = JSON.stringify({ name, author, version, comment });
  return `${[heading, ...objects.map((lines) => lines.join('\n')).sort()].join('\n')}\n`;
}
