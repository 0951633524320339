export { EditError, GmeError, ParadigmError, ReadError } from './errors.js';
