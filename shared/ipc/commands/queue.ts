import type { Command } from './command';

export const QUEUE_COMMANDS = {
  openFiles: { label: 'Open Files…', key: 'CmdOrCtrl+O' },
  openFolder: { label: 'Open Folder…', key: 'CmdOrCtrl+Shift+O' },
  openSample: { label: 'Open the Sample' },
  pasteCapture: { label: 'Paste as a Capture', key: 'CmdOrCtrl+Shift+V' },
  reload: { label: 'Reload from Disk', key: 'CmdOrCtrl+R' },
  showInFolder: { label: 'Show in Folder' },
  clearList: { label: 'Clear the List' },
  nextFile: { label: 'Next File', key: 'CmdOrCtrl+PageDown' },
  previousFile: { label: 'Previous File', key: 'CmdOrCtrl+PageUp' },
  findFile: { label: 'Find a File', key: 'CmdOrCtrl+P' },
  showQueue: { label: 'List of Files', key: 'CmdOrCtrl+Shift+B', toggle: true },
  cleanAnyway: { label: 'Clean Anyway' },
} satisfies Record<string, Command>;
