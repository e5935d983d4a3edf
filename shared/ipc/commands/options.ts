import type { Command } from './command';

export const OPTION_COMMANDS = {
  justify: { label: 'Justify', key: 'CmdOrCtrl+J', toggle: true },
  unwrap: { label: 'Unwrap', key: 'CmdOrCtrl+U', toggle: true },
  count: { label: 'Count Long Lines', key: 'CmdOrCtrl+L', toggle: true },
} satisfies Record<string, Command>;
