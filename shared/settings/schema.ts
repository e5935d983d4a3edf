import type { CleanOptions, Service } from '../engine/options';

/** A named group of `[Exclude]`. The name is only for people. */
export interface ExclusionGroup {
  name: string;
  extensions: readonly string[];
}

/** A service that has a section in the user's file. */
export interface Profile extends Service {
  /** Set by a rename, so that saving renames the section and its comments stay with it. */
  renamedFrom?: string;
}

/** The value of every declared setting. */
export interface SettingValues extends Omit<Required<CleanOptions>, 'services' | 'choices'> {
  /** `Auto`, `None` or a service's name. Blank means that the user wants to be asked. */
  service: string;
  /** Blank means detect it. */
  encoding: string;
  backup: boolean;
  keepDate: boolean;
  separator: string;
  /** Empty means every service. */
  pickList: readonly string[];
  exclusions: readonly ExclusionGroup[];
  skipWelcome: boolean;
  computerMark: string;
}

export interface Settings extends SettingValues {
  profiles: readonly Profile[];
}

export type SettingName = keyof SettingValues;

interface Described<Value> {
  default: Value;
  label: string;
  help: string;
  /** The long flag without its dashes. */
  flag?: string;
  /** Left out for a switch that holds for one run only. */
  section?: string;
  /** For `numbered`, the stem of `Leader1`, `Leader2`… `groups` has free keys. */
  key?: string;
}

export type Setting =
  | (Described<number> & { type: 'integer'; min: number; max: number })
  | (Described<boolean> & { type: 'switch' })
  | (Described<string> & { type: 'text' })
  | (Described<string> & { type: 'character' })
  /** One value, split at the separator. */
  | (Described<readonly string[]> & { type: 'list' })
  /** A whole section, an item a key. */
  | (Described<readonly string[]> & { type: 'numbered' })
  /** A whole section, a list a key. */
  | (Described<readonly ExclusionGroup[]> & { type: 'groups' });

function group(name: string, extensions: string): ExclusionGroup {
  return { name, extensions: extensions.split(' ') };
}

/** Every setting, declared once. The INI reader and writer, the flags, the forms and the manual derive from this. */
export const SETTINGS: { readonly [Name in SettingName]: Extract<Setting, { default: SettingValues[Name] }> } = {
  width: {
    type: 'integer',
    default: 75,
    min: 10,
    max: 99_999,
    section: 'General',
    key: 'MaxLineLength',
    flag: 'width',
    label: 'Line width',
    help: 'Wrap paragraphs to at most this many columns.',
  },
  minWrapStartLength: {
    type: 'integer',
    default: 60,
    min: 0,
    max: 99_999,
    section: 'General',
    key: 'MinWrapStartLength',
    label: 'Shortest line that starts a wrap',
    help: 'A paragraph stays as typed if all its lines fit and are shorter than this.',
  },
  maxAdjacentBlankLines: {
    type: 'integer',
    default: 2,
    min: 0,
    max: 9999,
    section: 'General',
    key: 'MaxAdjacentBlankLines',
    label: 'Most blank lines in a row',
    help: 'A longer run of blank lines is cut to this many.',
  },
  minHangingIndent: {
    type: 'integer',
    default: 16,
    min: 0,
    max: 9999,
    section: 'General',
    key: 'MinHangingIndent',
    label: 'Smallest hanging indent',
    help: 'Text indented this far under a term is wrapped as a hanging paragraph.',
  },
  twoSpaces: {
    type: 'switch',
    default: true,
    section: 'General',
    key: 'TwoSpaceTest',
    label: 'Two spaces after a sentence',
    help: 'In wrapped paragraphs, put two spaces between sentences instead of one.',
  },
  backup: {
    type: 'switch',
    default: true,
    section: 'General',
    key: 'SaveOriginal',
    flag: 'backup',
    label: 'Keep a backup',
    help: 'Keep each original beside the cleaned file, as a .BAK file.',
  },
  separator: {
    type: 'character',
    default: ';',
    section: 'General',
    key: 'SepChar',
    label: 'Separator character',
    help: 'Parts the items of lists and Skip rules in the file. Change it if a prompt holds a semicolon.',
  },
  service: {
    type: 'text',
    default: 'Auto',
    section: 'Services',
    key: 'Selected',
    flag: 'service',
    label: 'Default service',
    help: 'Whose prompts to remove: a service, Auto to detect it, or None.',
  },
  pickList: {
    type: 'list',
    default: [],
    section: 'Services',
    key: 'BBSList',
    label: 'Services to pick from',
    help: 'The services offered when cfwrap asks which one to use. If the list is empty, all are.',
  },
  exclusions: {
    type: 'groups',
    default: [
      group('Archives', 'ZIP ARJ ARC LZH LHA ZOO PAK RAR 7Z TAR GZ TGZ BZ2 XZ Z CAB SIT HQX ISO QWK REP'),
      group('Programs', 'EXE COM DLL SYS OVL OVR DRV BIN OBJ LIB SO O CLASS JAR'),
      group('Pictures', 'GIF JPG JPEG PNG BMP PCX TIF TIFF ICO IFF LBM WEBP SVG'),
      group('Office', 'DOC DOCX XLS XLSX PPT PPTX ODT ODS RTF PDF WPD WKS WK1 DBF CSV TSV'),
      group('Source', 'C H CPP HPP CS PAS BAS ASM FOR JAVA JS TS PY PL RB GO RS SH BAT CMD PS1 SQL'),
      group('Markup', 'HTM HTML CSS XML JSON YML YAML TOML'),
      group('Housekeeping', 'BAK INI'),
    ],
    section: 'Exclude',
    label: 'Excluded extensions',
    help: 'Files with these extensions are skipped, even when named outright.',
  },
  leaders: {
    type: 'numbered',
    default: ['>>', '>', '|>', '->', ':', '|'],
    section: 'ParLeaders',
    key: 'Leader',
    label: 'Quote leaders',
    help: 'Marks that start each line of a quoted paragraph. They are repeated on every wrapped line.',
  },
  oneSpaceWords: {
    type: 'numbered',
    default: ['Mr.', 'Ms.', 'Mrs.', 'Dr.', 'etc.'],
    section: 'OneSpaceList',
    key: 'Word',
    label: 'One-space words',
    help: 'Abbreviations that get one space after them, beside the common ones that are built in.',
  },
  programStartChars: {
    type: 'text',
    default: '#/',
    section: 'ProgLineDetectChars',
    key: 'AtStart',
    label: 'Program lines start with',
    help: 'A line that starts with any one of these characters is kept as program text.',
  },
  programEndChars: {
    type: 'text',
    default: ';/){\\',
    section: 'ProgLineDetectChars',
    key: 'AtEnd',
    label: 'Program lines end with',
    help: 'A line that ends with any one of these characters is kept, unless it is running prose.',
  },
  fortranNumbers: {
    type: 'switch',
    default: false,
    section: 'ProgLineDetectChars',
    key: 'Numbers',
    label: 'Numbered Fortran lines',
    help: 'Keep lines that start with a statement number.',
  },
  fortranComments: {
    type: 'switch',
    default: false,
    section: 'ProgLineDetectChars',
    key: 'FTComments',
    label: 'Fortran comments',
    help: 'Keep lines that start with C or D and a space.',
  },
  skipWelcome: {
    type: 'switch',
    default: false,
    section: 'New User',
    key: 'SkipNewUser',
    label: 'Skip the welcome',
    help: 'Never show the welcome, not even on a new computer.',
  },
  computerMark: {
    type: 'text',
    default: '',
    section: 'New User',
    key: 'VolCSerNo',
    label: 'Computer mark',
    help: 'Written by the window, to tell whether this computer has seen the welcome.',
  },
  justify: {
    type: 'switch',
    default: false,
    flag: 'justify',
    label: 'Justify',
    help: 'Pad wrapped lines to the full width.',
  },
  unwrap: {
    type: 'switch',
    default: false,
    flag: 'unwrap',
    label: 'Unwrap',
    help: 'Make each paragraph one line, for a word processor.',
  },
  noWrap: {
    type: 'switch',
    default: false,
    flag: 'no-wrap',
    label: 'No wrap',
    help: 'Remove prompts and codes, but keep every line break.',
  },
  chop: {
    type: 'switch',
    default: false,
    flag: 'chop',
    label: 'Chop long words',
    help: 'Cut a word that is longer than the width.',
  },
  keepCodes: {
    type: 'switch',
    default: false,
    flag: 'keep-codes',
    label: 'Keep terminal codes',
    help: 'Leave colour, cursor and other terminal codes in.',
  },
  keepScreens: {
    type: 'switch',
    default: false,
    flag: 'keep-screens',
    label: 'Keep full screens',
    help: 'Keep what full-screen programs drew, as it last stood.',
  },
  stripPages: {
    type: 'switch',
    default: false,
    flag: 'strip-pages',
    label: 'Strip running heads',
    help: 'Remove the heads, feet and page numbers that a printed document repeats.',
  },
  keepHyphens: {
    type: 'switch',
    default: false,
    flag: 'keep-hyphens',
    label: 'Keep hyphens',
    help: 'Leave the hyphen in a word that a typist split at a line end.',
  },
  terminalLog: {
    type: 'switch',
    default: false,
    flag: 'terminal-log',
    label: 'Terminal log',
    help: 'Take the file for a terminal log, whose lines are never joined or split.',
  },
  wrapLogs: {
    type: 'switch',
    default: false,
    flag: 'wrap-logs',
    label: 'Wrap logs too',
    help: 'Wrap paragraphs even in what looks like a terminal log.',
  },
  asText: {
    type: 'switch',
    default: false,
    flag: 'as-text',
    label: 'Clean anyway',
    help: 'Clean a file even if it does not look like text.',
  },
  encoding: {
    type: 'text',
    default: '',
    flag: 'encoding',
    label: 'Encoding',
    help: 'Read the input in this encoding instead of detecting it.',
  },
  toUtf8: {
    type: 'switch',
    default: false,
    flag: 'to-utf8',
    label: 'Convert to UTF-8',
    help: 'Write UTF-8, whatever was read.',
  },
  keepDate: {
    type: 'switch',
    default: false,
    flag: 'keep-date',
    label: 'Keep the date',
    help: "Give the cleaned file the original's date.",
  },
};

export const SETTING_NAMES = Object.keys(SETTINGS) as readonly SettingName[];

/** What applies when there is no settings file. */
export const DEFAULT_SETTINGS: Settings = {
  ...(Object.fromEntries(SETTING_NAMES.map((name) => [name, SETTINGS[name].default])) as unknown as SettingValues),
  profiles: [],
};
