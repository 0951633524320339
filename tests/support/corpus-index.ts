/** The corpus's index.json. Paths are relative to the corpus folder. */
export interface CorpusIndex {
  projects: {
    project: string;
    paradigm: string | null;
    fit: 'exact' | 'compatible' | 'drifted' | 'none';
    objects: number;
  }[];
  paradigms: string[];
  metamodels: { metamodel: string; paradigm: string; older: boolean }[];
}
