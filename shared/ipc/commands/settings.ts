import type { Command } from './command';

export const SETTINGS_COMMANDS = {
  settings: { label: 'Settings…', key: 'CmdOrCtrl+,' },
  teach: { label: 'Remove Lines Like This…', key: 'CmdOrCtrl+T' },
  findPrompts: { label: 'Find Prompts…' },
  chooseService: { label: 'Choose a Service…', key: 'CmdOrCtrl+B' },
} satisfies Record<string, Command>;
