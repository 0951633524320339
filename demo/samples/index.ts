export { signalFlow } from './signal-flow.js';
export { createStateMachineProject, stateMachine } from './state-machine.js';
export { createSynthesizerProject } from './synthesizer.js';
