import type { ReactNode } from 'react';
import { isHandEdit } from '../../../stores/review/hand-edits';
import type { Shown } from '../../../stores/review/shown';
import { rejectChange, rejectKind } from '../../../stores/review/verdicts';
import { Menu, type Point } from '../../../ui/Popover';
import { menuItem } from '../../commands/menu-items';

export interface MenuTarget {
  at: Point;
  /** The index of the change on the row that was pointed at, or -1. */
  change: number;
}

/** "This change" is the one pointed at, whichever is current. */
export function LineMenu({ shown, target, onClose }: { shown: Shown; target: MenuTarget; onClose(): void }): ReactNode {
  const change = shown.changes[target.change];
  const [reject, rejectAll] = [menuItem('reject'), menuItem('rejectKind')];
  return (
    <Menu
      label="Lines"
      at={target.at}
      onClose={onClose}
      groups={[
        [
          { ...reject, disabled: reject.disabled || !change, run: () => rejectChange(change!) },
          {
            ...rejectAll,
            disabled: rejectAll.disabled || !change || isHandEdit(change),
            run: () => rejectKind(change!.kind),
          },
        ],
        [menuItem('explain'), menuItem('makeProse'), menuItem('makeLayout')],
        [menuItem('keepLines'), menuItem('wrapLines'), menuItem('teach')],
        [{ label: 'Copy', run: () => document.execCommand('copy') }, menuItem('find')],
      ]}
    />
  );
}
