import type { Command } from './command';
import { OPTION_COMMANDS } from './options';
import { QUEUE_COMMANDS } from './queue';
import { REVIEW_COMMANDS } from './review';
import { RUN_COMMANDS } from './run';
import { SETTINGS_COMMANDS } from './settings';
import { WINDOW_COMMANDS } from './window';

const commands = {
  ...QUEUE_COMMANDS,
  ...REVIEW_COMMANDS,
  ...OPTION_COMMANDS,
  ...SETTINGS_COMMANDS,
  ...RUN_COMMANDS,
  ...WINDOW_COMMANDS,
};

export type CommandName = keyof typeof commands;

/** All that the page can be told to do. The menus, the keys, the tooltips and the help derive from this. */
export const COMMANDS: Readonly<Record<CommandName, Command>> = commands;

export const COMMAND_NAMES = Object.keys(commands) as CommandName[];
