export { parseSearch } from './one-line.js';
export {
  type MatchedValue,
  type SearchCriteria,
  SearchError,
  type SearchHit,
  type SearchQuery,
} from './query.js';
export { search } from './search.js';
