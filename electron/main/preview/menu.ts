import type { CommandName } from '../../../shared/ipc/commands';

/** The review's groups of commands, by the menu that shows them. */
export const REVIEW_MENUS: Record<'view' | 'changes', CommandName[][]> = {
  view: [
    ['inline', 'fold', 'blanks', 'colours'],
    ['showChanges', 'showRemoved', 'showChoices', 'showDoubts'],
  ],
  changes: [
    ['nextChange', 'previousChange'],
    ['reject', 'rejectKind', 'keepLines', 'wrapLines'],
    ['explain', 'makeProse', 'makeLayout'],
  ],
};
