import { distance } from 'fastest-levenshtein';
import { OUTPUT_FORMATS, type OutputFormat } from '../../shared/runs/report';
import { parseValue, SETTINGS, type Settings } from '../../shared/settings';
import { parseDay } from './dates';
import { UsageError } from './exit-status';
import { SWITCHES, type CommandSwitch, type Switch } from './switches';

/** As a file name, standard input. */
export const STANDARD_INPUT = '-';

export interface Arguments extends Partial<Record<CommandSwitch, true>> {
  /** Files, folders and wildcards, as typed. */
  names: string[];
  /** Settings that the switches set for this run. */
  overrides: Partial<Settings>;
  since?: Date;
  ini?: string;
  /** The output folder, as typed. */
  out?: string;
  format?: OutputFormat;
}

type Flag = CommandSwitch | 'out';

const SOLE_ACTIONS: readonly Flag[] = ['stdout', 'count', 'suggest', 'doubts', 'explain', 'undo', 'out'];

/** Switches that make no sense together: one of the first list with another of the second. */
const CONFLICTS: readonly [readonly Flag[], readonly Flag[]][] = [
  [SOLE_ACTIONS, [...SOLE_ACTIONS, 'diff', 'check']],
  [['json'], ['stdout', 'diff']],
  [['gui'], ['stdout', 'diff', 'check', 'suggest', 'doubts', 'explain', 'undo', 'json']],
  [['undo'], ['confirm', 'recursive', 'record']],
];

/** Reads the command line, for the window too. The last of two switches for one setting wins. Throws `UsageError`. */
export function parseArguments(argv: readonly string[]): Arguments {
  const parsed: Arguments = { names: [], overrides: {} };
  const words = argv[Symbol.iterator]();
  for (const word of words) {
    if (word === '--') {
      for (const name of words) parsed.names.push(name);
      break;
    }
    const typed = dosSwitch(word) ?? longSwitch(word, () => words.next().value);
    if (typed) apply(parsed, typed);
    else parsed.names.push(word);
  }
  if (!parsed.help && !parsed.version) assertConsistent(parsed);
  return parsed;
}

interface TypedSwitch {
  declared: Switch;
  /** What to call it in a message. */
  spelling: string;
  value?: string;
}

function dosSwitch(word: string): TypedSwitch | undefined {
  if (!word.startsWith('/')) return undefined;
  const width = /^\/(\d+)$/.exec(word)?.[1];
  const date = /^\/d:(.*)$/i.exec(word)?.[1];
  const spelling = width !== undefined ? '/nn' : date !== undefined ? '/D:date' : word.toUpperCase();
  const declared = SWITCHES.find(({ dos }) => dos === spelling);
  if (declared) return { declared, spelling: `The ${declared.flag}`, value: width ?? date };

  // Taken for a path, `/S/P` would let the other files be cleaned without the questions that the user asked for.
  const parts = word.split(/(?=\/)/);
  if (parts.length > 1 && /[a-z]/i.test(word) && parts.every(dosSwitch)) {
    throw new UsageError(
      `Put spaces between the switches: ${parts.join(' ')}. If ${word} is a file, put -- before it.`,
    );
  }
  return undefined;
}

function longSwitch(word: string, nextWord: () => string | undefined): TypedSwitch | undefined {
  if (!word.startsWith('-') || word === STANDARD_INPUT) return undefined;
  const [spelling = '', attached] = word === '-h' ? ['--help'] : word.split(/=(.*)/s);
  const declared = SWITCHES.find(({ flag }) => `--${flag}` === spelling);
  if (!declared) throw new UsageError(`There is no switch ${spelling}. ${hintFor(spelling)}`);
  if (declared.value === undefined) {
    if (attached !== undefined) throw new UsageError(`${spelling} takes no value.`);
    return { declared, spelling };
  }
  const value = attached ?? nextWord();
  if (!value || value.startsWith('--'))
    throw new UsageError(`${spelling} needs a value: ${spelling} ${declared.value}.`);
  return { declared, spelling, value };
}

function hintFor(spelling: string): string {
  const typed = spelling.replace(/^-+/, '').toLowerCase();
  const nearness = ({ flag, dos }: Switch): number => {
    if (typed !== '' && flag.startsWith(typed)) return 0.5 * Math.sign(flag.length - typed.length);
    return dos?.toLowerCase() === `/${typed}` ? 0.25 : distance(typed, flag);
  };
  const nearest = SWITCHES.reduce((best, each) => (nearness(each) < nearness(best) ? each : best));
  if (/^\d+$/.test(typed)) return `Did you mean --width ${typed}?`;
  if (nearness(nearest) <= Math.min(2, typed.length / 2)) return `Did you mean --${nearest.flag}?`;
  return 'If it is a file, put -- before it. For the switches, see cfwrap --help.';
}

function apply(parsed: Arguments, { declared, spelling, value = '' }: TypedSwitch): void {
  if (declared.setting !== undefined) {
    const setting = SETTINGS[declared.setting];
    const read = setting.type === 'integer' || setting.type === 'text' ? parseValue(setting, value) : undefined;
    if (read?.problem !== undefined) throw new UsageError(`${spelling} ${read.problem}`);
    Object.assign(parsed.overrides, { [declared.setting]: read ? read.value : !declared.turnsOff });
  } else if (declared.flag === 'since') {
    parsed.since = parseDay(value);
    if (!parsed.since) throw new UsageError(`"${value}" is not a date. Write 1 August 1994 as 8-1-94 or 1994-08-01.`);
  } else if (declared.flag === 'format') {
    parsed.format = OUTPUT_FORMATS.find((format) => format === value.toLowerCase());
    if (!parsed.format)
      throw new UsageError(`There is no format "${value}". Choose from: ${OUTPUT_FORMATS.join(', ')}.`);
  } else if (declared.flag === 'ini' || declared.flag === 'out') {
    parsed[declared.flag] = value;
  } else {
    parsed[declared.flag] = true;
  }
}

function assertConsistent(parsed: Arguments): void {
  for (const [these, those] of CONFLICTS) {
    const one = these.find((flag) => parsed[flag]);
    const other = those.find((flag) => parsed[flag] && flag !== one);
    if (one && other) throw new UsageError(`--${one} and --${other} cannot be used together.`);
  }
  if (parsed.undo && parsed.names.length > 0)
    throw new UsageError('--undo takes no files: it undoes the whole last run.');
  const readsInput = parsed.names.includes(STANDARD_INPUT);
  const onlyReports = parsed.check || parsed.count || parsed.suggest || parsed.doubts || parsed.explain;
  const printsResult = parsed.stdout || (readsInput && !onlyReports && !parsed.diff);
  if (parsed.format && parsed.format !== 'text' && !parsed.out && !printsResult) {
    throw new UsageError(`--format ${parsed.format} never replaces an original. Add --out DIR, or --stdout.`);
  }
  if (!readsInput) return;
  if (parsed.names.length > 1) throw new UsageError('Standard input (-) cannot be read together with files.');
  const clashes: Flag[] = onlyReports ? ['confirm', 'gui'] : ['confirm', 'gui', 'out', 'json'];
  const clash = clashes.find((flag) => parsed[flag]);
  if (clash) throw new UsageError(`--${clash} cannot be used with standard input (-).`);
}

/** Splits a typed line into arguments. Quotes keep spaces; a backslash is a plain character, as Windows paths need. */
export function splitCommandLine(line: string): string[] {
  const words = line.match(/'[^']*'(?!\S)|(?:"[^"]*"?|[^\s"])+/g) ?? [];
  return words.map((word) => /^'(.*)'$/.exec(word)?.[1] ?? word.replaceAll('"', ''));
}
