import { SETTING_NAMES, SETTINGS, type SettingName } from '../../shared/settings';

export type CommandSwitch =
  | 'recursive'
  | 'confirm'
  | 'record'
  | 'count'
  | 'stdout'
  | 'diff'
  | 'check'
  | 'json'
  | 'suggest'
  | 'doubts'
  | 'explain'
  | 'undo'
  | 'gui'
  | 'help'
  | 'version';

/** The long flag, without its dashes, says what the switch is. */
export type Switch = {
  /** As CFWRAP 1.1 spelled it. */
  dos?: string;
  /** What the help calls its value, if it takes one. */
  value?: string;
  help: string;
} & (
  | { flag: CommandSwitch | 'since' | 'ini' | 'out' | 'format'; setting?: undefined }
  | { flag: string; setting: SettingName; turnsOff?: boolean }
);

const DOS_SPELLINGS: Partial<Record<SettingName, string>> = { width: '/nn', justify: '/J', unwrap: '/U', backup: '/B' };

function switchesOf(name: SettingName): Switch[] {
  const { flag, type, help } = SETTINGS[name];
  if (flag === undefined) return [];
  const value = type === 'switch' ? undefined : type === 'integer' ? 'N' : 'NAME';
  const declared: Switch = { flag, dos: DOS_SPELLINGS[name], value, help, setting: name };
  if (name !== 'backup') return [declared];
  const warning = 'Keep no backup. Such a run cannot be undone.';
  return [declared, { flag: 'no-backup', dos: '/B-', help: warning, setting: name, turnsOff: true }];
}

const SAVING_SETTINGS: readonly SettingName[] = ['backup', 'keepDate'];

/** Every switch, under the heading that it has in the help. */
export const SWITCH_GROUPS: Readonly<Record<string, readonly Switch[]>> = {
  'Which files': [
    { flag: 'recursive', dos: '/S', help: 'Match the names in subfolders too.' },
    { flag: 'since', dos: '/D:date', value: 'DATE', help: 'Only files modified from that day on: 8-1-94, 1994-08-01.' },
    { flag: 'confirm', dos: '/P', help: 'Ask before each file.' },
  ],
  Cleaning: SETTING_NAMES.filter((name) => !SAVING_SETTINGS.includes(name)).flatMap(switchesOf),
  Saving: [
    { flag: 'out', value: 'DIR', help: 'Write the results to this folder, and leave the originals alone.' },
    { flag: 'format', value: 'NAME', help: 'text, html or markdown. The last two need --out or --stdout.' },
    ...SAVING_SETTINGS.flatMap(switchesOf),
    { flag: 'record', dos: '/R', help: 'List the changed files in CFWRAP.LST.' },
    { flag: 'undo', help: 'Undo the last run, from its backups.' },
  ],
  'Looking, without changing anything': [
    { flag: 'stdout', help: 'Print the result. The file - is standard input.' },
    { flag: 'diff', help: 'Print the changes as a unified diff.' },
    { flag: 'check', help: 'Name the files that would change.' },
    { flag: 'doubts', help: 'List the places that need a person, the worst first.' },
    { flag: 'explain', help: 'Print each block with its kind and the reason.' },
    { flag: 'count', dos: '/C', help: 'Count the lines that are over the width.' },
    { flag: 'suggest', help: 'Find unknown prompts, and print a rule for each.' },
  ],
  Other: [
    { flag: 'gui', help: 'Open the window on these files, with these switches.' },
    { flag: 'json', help: 'Print the report as JSON.' },
    { flag: 'ini', value: 'FILE', help: 'Read the settings from this file.' },
    { flag: 'help', dos: '/?', help: 'Show this summary.' },
    { flag: 'version', help: 'Show the version.' },
  ],
};

export const SWITCHES: readonly Switch[] = Object.values(SWITCH_GROUPS).flat();
