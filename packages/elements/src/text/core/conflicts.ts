import { defineMessages } from '../messages.js';

/** What became of edits that several people made to a shared project at once. */
export const conflictText = defineMessages('conflicts', {
  takenBack: (edit: string, reason: string) => `"${edit}" was taken back. ${reason}`,
  cannotUndo: (edit: string, reason: string) => `"${edit}" cannot be undone or redone. ${reason}`,
  lost: (edit: string) => `"${edit}" was lost for an object that was deleted meanwhile.`,
  dependedOn: (object: string) => `${object} depends on it now.`,
  deletedAlong: (object: string) =>
    `${object} was deleted, because what it depends on was deleted or moved meanwhile.`,
  deletedInUse: (object: string) => `${object} was deleted while someone else was changing it.`,
  parentGone: (name: string) => `"${name}" was added to something that was deleted meanwhile.`,
  memberGone: (set: string) => `A new member of ${set} was deleted meanwhile.`,
  placeGone: (object: string) => `The place that ${object} was moved to is gone.`,
  baseGone: (object: string) => `The new base of ${object} is gone.`,
  targetGone: (object: string) => `What ${object} was to point to was deleted meanwhile.`,
  insideItself: (object: string) => `${object} would end up inside itself.`,
  movedSince: (object: string) => `Someone else has moved ${object} since.`,
  movedTwice: (object: string) => `${object} was moved to two places at once, and went to one.`,
  inheritedTwice: (object: string) => `${object} would be inherited twice.`,
  derivationChanged: (object: string) => `${object} was attached, detached or added to meanwhile.`,
  kept: (what: string) => `${what} stays, because someone else has changed it since.`,
  valueKept: (field: string, object: string) =>
    `${field} of ${object} stays, because someone else has changed it since.`,
  nameKept: (object: string) => `The name of ${object} stays, because someone else has changed it since.`,
  positionKept: (object: string) =>
    `The position of ${object} stays, because someone else has changed it since.`,
  projectKept: (field: string) => `The project's ${field} stays, because someone else has changed it since.`,
  replaced: (what: string) => `${what} was changed by two people at once, and one value was replaced.`,
  valueReplaced: (field: string, object: string) =>
    `${field} of ${object} was changed by two people at once, and one value was replaced.`,
  nameReplaced: (object: string) =>
    `The name of ${object} was changed by two people at once, and one value was replaced.`,
  positionReplaced: (object: string) =>
    `The position of ${object} was changed by two people at once, and one value was replaced.`,
  projectReplaced: (field: string) =>
    `The project's ${field} was changed by two people at once, and one value was replaced.`,
  malformed: 'A malformed entry in the shared document was ignored.',
  projectGone:
    'Another project has replaced this one in the shared document, so edits are no longer shared. Save this project, or join again.',
});
