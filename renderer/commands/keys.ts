import { COMMAND_NAMES, COMMANDS, type CommandName } from '../../shared/ipc/commands';
import { useShell } from '../stores/window/store';

const MAC_SIGNS: Record<string, string> = { CmdOrCtrl: '⌘', Shift: '⇧', Enter: '↩', PageUp: '⇞', PageDown: '⇟' };

export function commandForKey(event: KeyboardEvent): CommandName | undefined {
  const { isMac } = useShell.getState();
  if (event.altKey || (isMac ? event.ctrlKey : event.metaKey)) return undefined;
  // On a Cyrillic or Greek layout, a shortcut goes by the Latin letter that shares its key.
  const key = /^[ -~]+$/.test(event.key) ? event.key : event.code.replace(/^(Key|Digit)/, '');
  const pressed = [(event.ctrlKey || event.metaKey) && 'CmdOrCtrl', event.shiftKey && 'Shift', key]
    .filter(Boolean)
    .join('+');
  if (!isMac && pressed === 'CmdOrCtrl+y') return 'redo';
  return COMMAND_NAMES.find((name) => COMMANDS[name].key?.toLowerCase() === pressed.toLowerCase());
}

/** A command's key as this system writes it, or nothing. */
export function keyLabel(name: CommandName): string {
  const parts = COMMANDS[name].key?.split('+') ?? [];
  if (useShell.getState().isMac) return parts.map((part) => MAC_SIGNS[part] ?? part).join('');
  return parts.join('+').replace('CmdOrCtrl', 'Ctrl');
}

/** A command's label as the page writes it: only menus have a capital on each word. */
export function pageLabel(name: CommandName): string {
  const { label } = COMMANDS[name];
  return label.charAt(0) + label.slice(1).toLowerCase();
}
