import { defineMessages } from '../text/messages.js';
import { viewWords } from './view-messages.js';

const objects = (count: number): string => `${count} ${count === 1 ? 'object' : 'objects'}`;

export const text = defineMessages('editor', {
  ...viewWords,
  emptyFolder: 'This folder is empty',
  add: (kind: string) => `Add ${kind}`,
  more: (count: number) => `Show ${count} more`,
  nextAspect: 'Next aspect',
  previousAspect: 'Previous aspect',
  nextObject: 'Next object',
  previousObject: 'Previous object',
  nextPort: 'Next port',
  previousPort: 'Previous port',
  followOutgoing: 'Follow outgoing connection',
  followIncoming: 'Follow incoming connection',
  open: 'Open',
  selectAll: 'Select all',
  rename: 'Rename',
  name: 'Name',
  delete: 'Delete',
  move: 'Move',
  connect: 'Connect',
  connectTo: (name: string) => `Connect to ${name}`,
  connectAs: 'Connect as',
  chooseRole: (count: number) => `Choose from ${count} kinds of connection`,
  noRoleInAspect: (role: string, aspect: string) =>
    `${role} cannot be drawn in ${aspect}. Try another aspect.`,
  chooseTarget: 'Choose a target with the arrow keys, then press Enter.',
  noTargets: (name: string) => `${name} cannot be connected to anything here.`,
  added: (name: string) => `Added ${name}`,
  renamed: (name: string) => `Renamed to ${name}`,
  moved: (count: number) => `Moved ${objects(count)}`,
  deleted: (count: number) => `Deleted ${objects(count)}`,
  selected: (count: number) => `${count} selected`,
  connected: (ends: string) => `Connected ${ends}`,
  fromTo: (from: string, to: string) => `from ${from} to ${to}`,
  portOf: (port: string, box: string) => `${port} of ${box}`,
  leadsTo: (names: string) => `Connects to ${names}.`,
  comesFrom: (names: string) => `Connected from ${names}.`,
  noConnection: 'No connection leads that way.',
});
