import type { Command } from './command';

export const RUN_COMMANDS = {
  save: { label: 'Save', key: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save As…', key: 'CmdOrCtrl+Shift+S' },
  copyResult: { label: 'Copy the Result', key: 'CmdOrCtrl+Shift+C' },
  skip: { label: 'Skip', key: 'CmdOrCtrl+K' },
  saveRest: { label: 'Save the Rest', key: 'CmdOrCtrl+Shift+Enter' },
  skipRest: { label: 'Skip the Rest', key: 'CmdOrCtrl+Shift+K' },
  stop: { label: 'Stop', key: 'CmdOrCtrl+.' },
} satisfies Record<string, Command>;
