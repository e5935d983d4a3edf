import type { Command } from './command';

export const REVIEW_COMMANDS = {
  undo: { label: 'Undo', key: 'CmdOrCtrl+Z' },
  redo: { label: 'Redo', key: 'CmdOrCtrl+Shift+Z' },
  find: { label: 'Find…', key: 'CmdOrCtrl+F' },
  nextChange: { label: 'Next Change', key: 'F7' },
  previousChange: { label: 'Previous Change', key: 'Shift+F7' },
  reject: { label: 'Reject This Change', key: 'CmdOrCtrl+D' },
  rejectKind: { label: 'Reject All of This Kind', key: 'CmdOrCtrl+Shift+D' },
  keepLines: { label: 'Keep These Lines as They Are', key: 'CmdOrCtrl+E' },
  wrapLines: { label: 'Wrap These Lines', key: 'CmdOrCtrl+Shift+E' },
  explain: { label: 'Explain This Line', key: 'CmdOrCtrl+Shift+H' },
  makeProse: { label: 'Make This Block Prose' },
  makeLayout: { label: 'Make This Block Layout' },
  inline: { label: 'Inline Diff', key: 'CmdOrCtrl+I', toggle: true },
  fold: { label: 'Fold Unchanged Lines', key: 'CmdOrCtrl+Shift+F', toggle: true },
  blanks: { label: 'Show Blanks', key: 'CmdOrCtrl+Shift+W', toggle: true },
  colours: { label: 'Show as the Caller Saw It', key: 'CmdOrCtrl+Shift+L', toggle: true },
  showChanges: { label: 'List of Changes', key: 'CmdOrCtrl+1' },
  showRemoved: { label: 'Removed Lines', key: 'CmdOrCtrl+2' },
  showChoices: { label: 'Your Choices', key: 'CmdOrCtrl+3' },
  showDoubts: { label: 'Doubts in This File', key: 'CmdOrCtrl+4' },
} satisfies Record<string, Command>;
