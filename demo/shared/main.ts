import { HocuspocusProvider } from '@hocuspocus/provider';
import { joinProject, shareProject } from 'gme-toolkit/collab';
import 'gme-toolkit/collab/presence';
import { loadParadigm, loadProject, type Project } from 'gme-toolkit/core';
import 'gme-toolkit/elements';
import { createSynthesizerProject, signalFlow } from '../samples/index.js';

const query = new URLSearchParams(location.search);
const workbench = document.querySelector('gme-workbench')!;
const presence = document.querySelector('gme-presence')!;
const nameField = document.querySelector<HTMLInputElement>('#name')!;
const offlineButton = document.querySelector('#offline')!;

const provider = new HocuspocusProvider({
  url: `ws://127.0.0.1:${Number(query.get('port') ?? 1234)}`,
  name: query.get('room') ?? 'studio',
  ...{ delay: 300, minDelay: 300, maxDelay: 2000 },
  onStatus: ({ status }) => void (presence.connection = status),
  onAuthenticationFailed: () => void (presence.connection = 'disconnected'),
});
const synced = new Promise((resolve, reject) => {
  provider.on('synced', resolve);
  provider.on('authenticationFailed', () => reject(new Error('The server refused this page or this room.')));
});
presence.awareness = provider.awareness;

async function fetchFile(parameter: string): Promise<Uint8Array | undefined> {
  const address = query.get(parameter);
  if (!address) return undefined;
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} could not be fetched: ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

/** The first to enter a room shares a project into it. Everyone else joins. */
async function enter(): Promise<Project> {
  await synced;
  const [source, language] = await Promise.all([fetchFile('src'), fetchFile('paradigm')]);
  const paradigm = language ? await loadParadigm(language) : source ? undefined : signalFlow;
  const own = source ? await loadProject(source, { paradigm }) : createSynthesizerProject();
  if (provider.document.getMap('gme').size > 0) return joinProject(provider.document, { paradigm });
  shareProject(own, provider.document);
  return own;
}

workbench.workspace.status = { state: 'loading' };
enter().then(
  (project) => (workbench.project = project),
  (error: Error) => (workbench.workspace.status = { state: 'failed', error }),
);

presence.name = nameField.value =
  sessionStorage.getItem('name') ?? `Guest ${provider.document.clientID % 100}`;
nameField.addEventListener('input', () => sessionStorage.setItem('name', (presence.name = nameField.value)));

let isOffline = false;
offlineButton.addEventListener('click', () => {
  isOffline = !isOffline;
  offlineButton.textContent = isOffline ? 'Go online' : 'Go offline';
  if (isOffline) provider.disconnect();
  else void provider.connect();
});

document
  .querySelector('#save')!
  .addEventListener('click', () => void workbench.workspace.commands.run('save'));

addEventListener('beforeunload', (event) => {
  if (provider.hasUnsyncedChanges) event.preventDefault();
});
