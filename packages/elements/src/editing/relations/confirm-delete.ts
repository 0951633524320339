import type { CommandContext } from '../../commands/command.js';
import { deleteSelection } from '../../editor/commands.js';
import { confirmDialog } from '../../popups/index.js';
import { isSecondary, type Reach } from './reach.js';
import { text } from '../messages.js';

/** Deletes once the user has seen what else goes. A part is not deleted from a secondary aspect. */
export async function confirmDelete(context: CommandContext, { deleted, orphaned }: Reach): Promise<void> {
  const { workspace, objects, element } = context;
  const words = text(context);
  const borrowed = objects.find((object) => isSecondary(object, context));
  if (borrowed) {
    const model = borrowed.parent!;
    const home = model.kind.aspects.find((aspect) => aspect.part(borrowed.role!.name)?.primary)!;
    const action = { label: words.showAspect(home.displayName), run: () => workspace.open(model, home) };
    return workspace.notify(words.deletedElsewhere(borrowed.name, home.displayName), {
      severity: 'warning',
      action,
    });
  }
  const sentences = [
    deleted[0] && words.alsoDeletes(deleted.length),
    orphaned[0] && words.alsoOrphans(orphaned.length),
  ];
  const confirmed =
    !element ||
    (await confirmDialog(element, {
      title: objects.length === 1 ? words.deleteOne(objects[0]!.name) : words.deleteMany(objects.length),
      message: sentences.filter(Boolean).join(' '),
      details: [
        ...deleted.map(({ path, kind }) => words.deletedDetail(path, kind.displayName)),
        ...orphaned.map(({ path }) => words.orphanedDetail(path)),
      ],
      confirm: words.delete,
      danger: true,
    }));
  if (confirmed) deleteSelection({ ...context, objects: objects.filter((object) => object.exists) });
}
