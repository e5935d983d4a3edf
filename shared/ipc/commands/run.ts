import type { Command } from './command';

export const RUN_COMMANDS = {
  save: { label: 'Save', key: 'CmdOrCtrl+S' },
  saveAs: { label: 'Save As…', key: 'CmdOrCtrl+Shift+S' },
  export: { label: 'Export…', key: 'CmdOrCtrl+Shift+X' },
  copyResult: { label: 'Copy the Result', key: 'CmdOrCtrl+Shift+C' },
  skip: { label: 'Skip', key: 'CmdOrCtrl+K' },
  saveRest: { label: 'Save the Rest', key: 'CmdOrCtrl+Shift+Enter' },
  skipRest: { label: 'Skip the Rest', key: 'CmdOrCtrl+Shift+K' },
  stop: { label: 'Stop', key: 'CmdOrCtrl+.' },
  saveSure: { label: 'Save All Without Doubts', key: 'CmdOrCtrl+Enter' },
  chooseFolder: { label: 'Choose an Output Folder…' },
  nextDoubt: { label: 'Next Doubt', key: 'F8' },
  previousDoubt: { label: 'Previous Doubt', key: 'Shift+F8' },
  saveSelected: { label: 'Save' },
  skipSelected: { label: 'Skip' },
  reviewAgain: { label: 'Review Again' },
  undoSave: { label: 'Undo the Save' },
  compare: { label: 'Compare with the Original' },
} satisfies Record<string, Command>;
