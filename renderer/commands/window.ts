import type { WINDOW_COMMANDS } from '../../shared/ipc/commands/window';
import { openDialog } from '../stores/messages/dialogs';
import type { Actions } from './action';

export const WINDOW_ACTIONS: Actions<typeof WINDOW_COMMANDS> = {
  help: { run: () => openDialog('help') },
  welcome: { run: () => openDialog('welcome') },
};
