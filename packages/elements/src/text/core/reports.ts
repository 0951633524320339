import { defineMessages } from '../messages.js';

/** What core says of a project, an import, an upgrade, a refreshed library, a search or an interpreter. */
export const reportText = defineMessages('reports', {
  // Problems
  inferredParadigm: (paradigm: string) =>
    `The paradigm ${paradigm} was not given, so one was inferred. It allows only what the project holds already.`,
  otherParadigm: (saved: string, open: string) =>
    `The project was saved with the paradigm ${saved}, but is open with ${open}.`,
  unknownKind: (metaKind: string, kind: string, name: string) =>
    `The paradigm has no ${metaKind} kind ${kind}. "${name}" is kept as it is.`,
  unknownRole: (object: string, role: string, kind: string) =>
    `${object} has the role ${role}. ${kind} has no such role for it.`,
  replacedRole: (object: string, role: string, shown: string) =>
    `${object} has the role ${role}. It is shown as ${shown}.`,
  noRole: (object: string, kind: string) => `${object} names no role. ${kind} has no such role for it.`,
  guessedRole: (object: string, shown: string) => `${object} names no role. It is shown as ${shown}.`,
  illegalChild: (folder: string, object: string) => `${folder} may not contain ${object}.`,
  unknownAttribute: (object: string, attribute: string) =>
    `${object} holds the attribute ${attribute}, which its kind lacks.`,
  attributeInFile: (kind: string, attribute: string) =>
    `In the file, but not in the paradigm, ${kind} has the attribute ${attribute}.`,
  attributesInFile: (kind: string, attributes: string) =>
    `In the file, but not in the paradigm, ${kind} has the attributes ${attributes}.`,
  loop: (reference: string) => `${reference} leads back to itself, which GME cannot load.`,
  ends: (connection: string) => `${connection} does not have exactly one source and one destination.`,
  ignoredConstraint: (line: string) =>
    `Line ${line}: GME does not keep <constraint> inside an object, so it will not be saved.`,
  ignoredAttribute: (line: string, name: string) =>
    `Line ${line}: GME does not keep the XML attribute ${name}, so it will not be saved.`,

  // Refreshing a library
  added: (object: string) => `${object} is new.`,
  changed: (object: string) => `${object} has changed.`,
  removed: (object: string) => `${object} is gone.`,
  lostEnd: (connection: string) => `${connection} was deleted, as it lost an end or its base.`,
  lostBase: (object: string) => `${object} was deleted with its base.`,
  lostTarget: (reference: string, object: string) => `${reference} lost its target, ${object}.`,
  followsBase: (reference: string, object: string) =>
    `${reference} no longer refers to ${object}, and follows its base.`,

  // Importing and merging
  leftOut: (object: string, reason: string) => `${object} was left out. ${reason}`,
  leftOutForBase: (object: string) => `${object} was left out, as its base is not in this project.`,
  leftOutForEnd: (object: string) => `${object} was left out, as one of its ends is not in this project.`,
  leftOutForLoop: (object: string) => `${object} was left out, as it depends on itself.`,
  endMissing: 'One of its ends is not in this project.',
  baseMissing: (object: string) => `${object} stands alone, as its base is not in this project.`,
  targetMissing: (reference: string) =>
    `${reference} refers to nothing, as its target is not in this project.`,
  membersMissing: (set: string) => `${set} lacks members that are not in this project.`,
  keepsValue: (object: string, own: string, attribute: string, other: string) =>
    `${object} keeps ${own} for ${attribute}, not ${other}.`,
  keepsAnnotation: (object: string, own: string, other: string) =>
    `${object} keeps ${own} for an annotation, not ${other}.`,
  keepsName: (object: string, other: string) => `${object} keeps its name, not "${other}".`,
  keepsEnd: (connection: string, own: string, other: string) =>
    `${connection} keeps its end at ${own}, not ${other}.`,
  keepsTarget: (reference: string, own: string, other: string) =>
    `${reference} keeps its target, ${own}, not ${other}.`,
  valuesRefused: (object: string, reason: string) => `${object} did not take the new values. ${reason}`,
  nameRefused: (object: string, reason: string) => `${object} keeps its name. ${reason}`,
  endRefused: (connection: string, reason: string) => `${connection} keeps its end. ${reason}`,
  targetRefused: (reference: string, object: string, reason: string) =>
    `${reference} does not refer to ${object}. ${reason}`,
  memberRefused: (set: string, object: string, reason: string) => `${set} lacks ${object}. ${reason}`,

  // Upgrading
  kindRemoved: (kind: string) => `The kind ${kind} is removed, with its objects.`,
  kindRenamed: (kind: string, name: string) => `The kind ${kind} becomes ${name}.`,
  roleRemoved: (role: string, kind: string) => `The role ${role} of ${kind} is removed, with its objects.`,
  roleRenamed: (role: string, kind: string, name: string) => `The role ${role} of ${kind} becomes ${name}.`,
  roleGiven: (kind: string, role: string) => `${kind} objects that name no role get the role ${role}.`,
  attributeRemoved: (attribute: string, kind: string) =>
    `The attribute ${attribute} of ${kind} is removed, with its values.`,
  attributeRenamed: (attribute: string, kind: string, name: string) =>
    `The attribute ${attribute} of ${kind} becomes ${name}.`,
  valueReset: (value: string, kind: string, attribute: string) =>
    `The value "${value}" of ${kind}.${attribute} is reset.`,
  valueReplaced: (value: string, kind: string, attribute: string, replacement: string) =>
    `The value "${value}" of ${kind}.${attribute} becomes "${replacement}".`,
  defaultChanged: (kind: string, attribute: string, before: string, after: string) =>
    `The default of ${kind}.${attribute} changes from "${before}" to "${after}".`,
  aspectRemoved: (aspect: string, kind: string) =>
    `The aspect ${aspect} of ${kind} is gone. Positions in it are kept, unseen.`,
  aspectRenamed: (aspect: string, kind: string, name: string) =>
    `The aspect ${aspect} of ${kind} becomes ${name}.`,
  constraintRenamed: (constraint: string, kind: string, before: string) =>
    `The constraint ${constraint} now names ${kind} for ${before}.`,
  constraintTouched: (constraint: string, name: string) =>
    `The constraint ${constraint} mentions ${name}, which a rule changes. Check its text.`,
  deletedAlong: (kind: string) =>
    `${kind} objects are deleted with what holds them, what they connect or what they derive from.`,
  targetsRemoved: (kind: string) => `${kind} objects lose their removed targets.`,
  membersRemoved: (kind: string) => `${kind} objects lose their removed members.`,

  // Searching
  notNumber: (operator: string, operand: string) =>
    `${operator} compares numbers, and "${operand}" is not one.`,
  openQuote: (term: string) => `A quote is not closed in ${term}.`,
  noAttributeName: 'Each term needs the name of an attribute, as in: gain > 2 & unit = dB',
  unknownMetaKind: (metaKinds: string) => `After "is:" put one of ${metaKinds}.`,
  badPattern: (pattern: string, cause: string) => `"${pattern}" is not a regular expression: ${cause}.`,
  slowPattern: (pattern: string) => `"${pattern}" takes too long to match. Use a simpler pattern.`,

  // Interpreters and layout
  interpreterBusy: 'Another interpreter is still running on this project.',
  interpreterStopped: (interpreter: string) => `${interpreter} was stopped.`,
  interpreterFailed: (interpreter: string, reason: string) => `${interpreter} failed: ${reason}`,
  layoutFailed: (reason: string) => `The layout failed: ${reason}`,
});
