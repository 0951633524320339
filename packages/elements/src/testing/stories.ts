// What the stories of the panels share.
import type { Project } from '@gme/core';
import { ref } from 'lit/directives/ref.js';
import type { Workspace, WorkspaceElement } from '../index.js';
import '../index.js';

export {
  createStateMachineProject,
  createSynthesizerProject,
  signalFlow,
  stateMachine,
} from '../../../../demo/samples/index.js';

/** An edge and a size for a panel that stands alone. */
export function framed(width: number, height: number): string {
  return `width:min(${width}px,100%);height:${height}px;border:1px solid #8884;border-radius:8px;overflow:hidden`;
}

/** Sets up the workspace of an element once its project is shown. */
export function whenReady(prepare: (workspace: Workspace, project: Project) => unknown) {
  return ref((element) => {
    const host = element as WorkspaceElement | undefined;
    queueMicrotask(() => void host?.ready.then((project) => project && prepare(host.workspace, project)));
  });
}

/** Holds an element that has no project in the state of loading one. */
export function loading(progress?: number) {
  return ref((element) => {
    const host = element as WorkspaceElement | undefined;
    queueMicrotask(
      () => void host?.ready.then(() => (host.workspace.status = { state: 'loading', progress })),
    );
  });
}

export function selecting(...paths: string[]) {
  return whenReady((workspace, project) => workspace.select(paths.map((path) => project.find(path)!)));
}
