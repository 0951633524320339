import { spellings } from '../formats/spelling.js';
import type { AnyLanguage, Language, Paradigm } from '../paradigm/index.js';
import { applyChanges } from '../project/apply.js';
import { openProject } from '../project/open.js';
import type { Project } from '../project/project.js';
import { withoutRemovedObjects } from './remove.js';
import { Renamer } from './rename.js';
import { ChangeList, type UpgradeReport } from './report.js';
import { type UpgradeRules, RuleBook } from './rules.js';

export interface Upgrade<L extends Language = AnyLanguage> {
  /** A new project, unsaved and with no history. Its objects have the ids and GUIDs that they had. */
  readonly project: Project<L>;
  readonly report: UpgradeReport;
}

/**
 * Carries a project over to another generation of its paradigm. The given project does not change, so this
 * is its own dry run: read the report, then take the new project or drop it. Nothing is left out unless a
 * rule says so; what no longer fits is kept and listed as a problem. A faulty rule throws a GmeError.
 */
export function upgradeProject<L extends Language>(
  project: Project,
  paradigm: Paradigm<L>,
  rules: UpgradeRules = {},
): Upgrade<L> {
  const book = new RuleBook(rules);
  const changes = new ChangeList();
  const data = withoutRemovedObjects(project, book, changes);
  const renamer = new Renamer(
    paradigm,
    new Set(project.paradigmIsInferred ? [] : project.paradigm.kinds),
    book,
    changes,
  );
  for (const object of data.objects) renamer.rename(object, project.object(object.id)!);
  data.defaults = data.defaults?.flatMap((entry) => renamer.renameDefault(entry));

  const { name, guid, version } = paradigm;
  data.info = { ...data.info, paradigmName: name, paradigmGuid: '', paradigmVersion: version };
  const upgraded = openProject(data, { paradigm });
  // As a change from elsewhere, this marks the project as modified and leaves nothing to undo.
  applyChanges(upgraded, [{ op: 'project', key: 'paradigmGuid', before: '', after: guid }], {
    origin: 'remote',
  });
  const spelling = spellings.get(project.store);
  if (spelling) spellings.set(upgraded.store, spelling);

  const report = {
    from: project.savedParadigm,
    to: upgraded.savedParadigm,
    changes: changes.of(project),
    problems: upgraded.problems,
    unusedRules: [...book.unused],
  };
  return { project: upgraded, report };
}

/** What `upgradeProject` would do. */
export function planUpgrade(project: Project, paradigm: Paradigm, rules?: UpgradeRules): UpgradeReport {
  return upgradeProject(project, paradigm, rules).report;
}
