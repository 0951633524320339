export { StoppablePattern } from './pattern.js';
