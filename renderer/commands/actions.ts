import type { CommandName } from '../../shared/ipc/commands';
import type { Action } from './action';
import { OPTION_ACTIONS } from './options';
import { QUEUE_ACTIONS } from './queue';
import { REVIEW_ACTIONS } from './review';
import { RUN_ACTIONS } from './run';
import { SETTINGS_ACTIONS } from './settings';
import { WINDOW_ACTIONS } from './window';

export const ACTIONS: Record<CommandName, Action> = {
  ...QUEUE_ACTIONS,
  ...REVIEW_ACTIONS,
  ...OPTION_ACTIONS,
  ...SETTINGS_ACTIONS,
  ...RUN_ACTIONS,
  ...WINDOW_ACTIONS,
};
