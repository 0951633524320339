import { defineElements } from './elements.js';

export * from './api.js';

defineElements();
