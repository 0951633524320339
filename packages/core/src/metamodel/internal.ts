// What the metamodeling panels use to edit a metamodel's stored choices. It is no part of the published API.
export { storeAspectOrder, storeNameChoice, storeNamespace, storePartChoice } from './choices.js';
export { keepChoices } from './keep-choices.js';
export { keepTexts, type TextChanges } from './keep-texts.js';
export { knownRenames } from './renames.js';
