import { defineMessages } from '../messages.js';

/** Why core refuses an edit. An `object` comes with its kind, as in `Pump "Feed"`. */
export const refusalText = defineMessages('refusals', {
  deleted: (object: string) => `${object} has been deleted.`,
  readOnly: (object: string) => `${object} is read-only.`,
  inLibrary: (object: string, library: string) =>
    `${object} belongs to the library "${library}", which cannot be edited here.`,
  deleteRoot: 'The root folder cannot be deleted.',
  moveRoot: 'The root folder cannot be moved.',
  copyRoot: (object: string) => `${object} is the root folder, which cannot be copied.`,
  deleteInherited: (object: string, base: string) =>
    `${object} is inherited from ${base} and can be deleted only there.`,
  moveInherited: (object: string, base: string) =>
    `${object} is inherited from ${base} and can be moved only there.`,
  restless: (edit: string) => `"${edit}" was taken back, because add-ons kept answering each other's edits.`,

  // Containment
  noContainer: (object: string) => `${object} cannot contain objects.`,
  isInstance: (object: string) =>
    `${object} is an instance, so its contents come from its type. Edit the type instead.`,
  cannotContain: (object: string, kind: string) => `${object} cannot contain ${kind}.`,
  containsOnly: (object: string, kind: string, kinds: string) =>
    `${object} cannot contain ${kind}. It holds ${kinds}.`,
  severalRoles: (kind: string, object: string, roles: string) =>
    `${kind} has several roles in ${object}. Name one: ${roles}.`,
  wrongRole: (object: string, kind: string, roles: string, role: string) =>
    `In ${object}, ${kind} plays the role ${roles}, not ${role}.`,
  tooDeep: (depth: string) => `Objects cannot be nested more than ${depth} deep.`,
  containsItself: (object: string) => `${object} cannot contain itself or anything derived from it.`,
  intoItself: (object: string) => `${object} cannot be moved into itself.`,
  moveDerivedFrom: (object: string) =>
    `${object} has subtypes or instances, so it cannot move into a model that has too.`,
  moveDeletes: (object: string) => `${object} would be deleted by this move.`,

  // Values
  needsBoolean: (attribute: string, value: string) => `${attribute} must be true or false, not ${value}.`,
  needsNumber: (attribute: string, value: string) => `${attribute} must be a number, not ${value}.`,
  needsInteger: (attribute: string, value: string) => `${attribute} must be a whole number, not ${value}.`,
  needsSmaller: (attribute: string, value: string) =>
    `${attribute} must be from -2147483648 to 2147483647, not ${value}.`,
  needsItem: (attribute: string, items: string, value: string) =>
    `${attribute} must be ${items}, not ${value}.`,
  needsAnyItem: (attribute: string, value: string) => `${attribute} must be one of its items, not ${value}.`,
  needsText: (attribute: string) => `${attribute} must be text.`,
  character: (attribute: string, character: string) =>
    `${attribute} cannot hold the character ${character}, because XML files cannot.`,
  characterInName: (character: string) =>
    `A name cannot hold the character ${character}, because XML files cannot.`,
  characterInLibraryName: (character: string) =>
    `A library's name cannot hold the character ${character}, because XML files cannot.`,
  characterInKey: (character: string) =>
    `A registry key cannot hold the character ${character}, because XML files cannot.`,
  characterInValue: (character: string) =>
    `A registry value cannot hold the character ${character}, because XML files cannot.`,
  characterInProject: (field: string, character: string) =>
    `The project's ${field} cannot hold the character ${character}, because XML files cannot.`,
  keyTooDeep: (depth: string) => `A registry key cannot have more than ${depth} levels.`,
  noAttribute: (object: string, attribute: string) => `${object} has no attribute ${attribute}.`,
  otherAttributes: (object: string, attribute: string, attributes: string) =>
    `${object} has no attribute ${attribute}. It has ${attributes}.`,

  // Connections
  noConnections: (model: string) => `${model} holds no connections.`,
  unreachable: (object: string, model: string) => `${object} cannot be reached from ${model}.`,
  cannotRun: (connection: string, source: string, destination: string) =>
    `${connection} cannot run from ${source} to ${destination}.`,
  noneCanRun: (source: string, destination: string) =>
    `No connection can run from ${source} to ${destination}.`,
  runsBackward: (connection: string, source: string, destination: string) =>
    `${connection} cannot run from ${source} to ${destination}, only the other way round.`,
  allRunBackward: (source: string, destination: string) =>
    `No connection can run from ${source} to ${destination}, only the other way round.`,
  cannotStart: (connection: string, source: string) => `${connection} cannot start at ${source} here.`,
  noneCanStart: (source: string) => `No connection can start at ${source} here.`,
  cannotEnd: (connection: string, destination: string) => `${connection} cannot end at ${destination} here.`,
  noneCanEnd: (destination: string) => `No connection can end at ${destination} here.`,
  endsOnItself: (connection: string) => `${connection} cannot end on itself.`,
  needsEnds: (kind: string) => `${kind} is a connection, so it is made by connecting two objects.`,
  losesEnd: (connection: string, model: string) => `${connection} in ${model} would lose an end.`,
  losesEndThrough: (connection: string, reference: string) =>
    `${connection} runs through ${reference} and would lose its end.`,
  runsThrough: (connection: string, reference: string) =>
    `${connection} runs through ${reference}. Delete it first, or redirect.`,

  // References and sets
  cannotRefer: (reference: string, object: string) => `${reference} cannot refer to ${object}.`,
  refersOnly: (reference: string, object: string, kinds: string) =>
    `${reference} cannot refer to ${object}. It refers to ${kinds}.`,
  loop: (reference: string) => `${reference} would lead back to itself.`,
  narrowsOnly: (reference: string, object: string) =>
    `${reference} is derived, so it must refer to ${object} or to a subtype or instance of it.`,
  noReference: (model: string, object: string) => `${model} holds no reference to ${object}.`,
  noReferenceInFolder: (folder: string, kind: string) =>
    `${folder} holds no reference that can refer to ${kind}.`,
  cannotHold: (set: string, object: string) => `${set} cannot hold ${object}.`,
  outsideSet: (object: string, model: string, set: string) =>
    `${object} lies outside ${model}, so ${set} cannot hold it.`,
  notMember: (object: string, set: string) => `${object} is not in ${set}.`,

  // Subtypes and instances
  deriveFolder: 'A folder has no subtypes or instances.',
  cannotDerive: (object: string, base: string) => `${object} cannot derive from ${base}.`,
  deriveFromItself: (object: string) => `${object} cannot derive from itself or its own part.`,
  derivesFromPart: (object: string, model: string) => `${object} derives from a part of ${model} already.`,
  notDerived: (object: string) => `${object} is not a subtype or an instance.`,
  detachInherited: (object: string) => `${object} is inherited. Detach the model around it.`,
  hasBase: (object: string) => `${object} has a base already. Detach it first.`,
  noCounterpart: (base: string, object: string) =>
    `${base} has no counterpart of ${object}, so an instance cannot.`,
  hasSubtypes: (model: string) => `${model} has subtypes, which an instance cannot have.`,
  nothingToRevert: (object: string) => `${object} has no target, members or ends to take from a base.`,
  baseShowsAnnotation: (model: string) =>
    `The base of ${model} shows this annotation there. Hide it in the base, or delete it here.`,

  // Libraries
  libraryName: 'A library needs a name.',
  libraryPlace: (object: string) => `${object} cannot hold a library. Attach it to the root folder.`,
  notLibrary: (object: string) => `${object} is not a library.`,
  libraryParadigm: (found: string, wanted: string) =>
    `The library is in the paradigm ${found}, not ${wanted}.`,
  libraryMisfit: (paradigm: string, reason: string) =>
    `The library does not fit the paradigm ${paradigm}. ${reason} Upgrade it first.`,
  libraryMisfits: (paradigm: string, reason: string, count: string) =>
    `The library does not fit the paradigm ${paradigm}. ${reason} There are ${count} more such problems. Upgrade it first.`,
  libraryOutdated: (library: string) =>
    `"${library}" needs an object that this project's copy of a shared library lacks. Refresh that library first.`,
  becameInstance: (base: string, object: string, addition: string) =>
    `${base} has become an instance, but ${object} adds ${addition} to it. Detach that first.`,

  // Pasting
  nothingCopied: 'The text holds no copied objects.',
  copyDamaged: (id: string) => `The copied text is damaged at the object ${id}. Copy the objects again.`,
  onlyAsCopy: (name: string) => `"${name}" is not in this project, so it can only be pasted as a copy.`,
  unknownKind: (kind: string) => `This project's paradigm has no kind ${kind}.`,
  otherParadigm: (kind: string, paradigm: string) =>
    `This project's paradigm has no kind ${kind}. It comes from a project in ${paradigm}.`,

  // Constraints
  violation: (constraint: string) => `The constraint ${constraint} does not hold.`,
  ruleNotMet: (rule: string) => `Rule not met: ${rule}`,
  moreViolations: (name: string, reason: string, count: string) => `${name}: ${reason} (and ${count} more)`,
  notApplicable: (constraint: string, name: string) => `${constraint} does not apply to "${name}".`,
  critical: (constraint: string) => `${constraint} is critical, so it is always on.`,
  criticalInLibrary: (constraint: string) =>
    `${constraint} is a library's critical constraint, so it stays on.`,
  constraintOfLibrary: (constraint: string) =>
    `${constraint} belongs to a library, so it cannot be changed here.`,
  constraintOfParadigm: (constraint: string) =>
    `${constraint} belongs to the paradigm, so it cannot be changed here.`,
  constraintExists: (kind: string, constraint: string) =>
    `${kind} already has a constraint named ${constraint}.`,
  constraintName: "A constraint's name is letters, digits and _, and starts with no digit.",
  constraintKind: (kind: string) => `The paradigm has no kind '${kind}'.`,
  priority: 'A priority is a whole number from 1 to 10.',
  violationLimit: 'The number of violations must be a whole number from 1 to 999.',
});
