import type { CommandName } from '../../../shared/ipc/commands';
import { canRun, runCommand } from '../../commands/dispatch';
import { keyLabel, pageLabel } from '../../commands/keys';
import type { MenuItem } from '../../ui/Popover';

export function menuItem(name: CommandName): MenuItem {
  return { label: pageLabel(name), note: keyLabel(name), disabled: !canRun(name), run: () => runCommand(name) };
}
