import type { Command } from './command';

export const WINDOW_COMMANDS = {
  help: { label: 'Keys and Command Summary', key: 'F1' },
  welcome: { label: 'Welcome' },
} satisfies Record<string, Command>;
