// The preview as the page holds it, and how a part of it is replaced.
import { countWhile } from '../../../shared/engine/count-while';
import type { Choice, LineRange } from '../../../shared/engine/options';
import type { Change, Doubt } from '../../../shared/engine/report';
import type { Cleaned, Preview, PreviewLists } from '../../../shared/ipc/preview';
import { noteLikeness } from './likeness';

export interface Shown extends Omit<Preview, 'status' | 'lists' | 'output'>, PreviewLists {
  id: number;
  source: string;
  /** Both lists end in the empty line that an editor shows after the last line end. */
  sourceLines: readonly string[];
  /** When counting, the source's. */
  outputLines: readonly string[];
  /** Those that went into it. */
  choices: readonly Choice[];
  /** It is only the start of the file. */
  isPartial: boolean;
}

export type Hunk = PreviewLists['hunks'][number];

const NO_DOUBTS: readonly Doubt[] = [];

export function doubtsOf({ outcome }: Pick<Shown, 'outcome'>): readonly Doubt[] {
  return outcome.status === 'counted' ? NO_DOUBTS : outcome.summary.doubts;
}

export function holds(range: LineRange | undefined, line: number): boolean {
  return range !== undefined && range.start <= line && line < range.end;
}

export function overlap(a: LineRange, b: LineRange): boolean {
  return a.start < b.end && b.start < a.end;
}

export function shift(range: LineRange, by: number): LineRange {
  return by === 0 ? range : { start: range.start + by, end: range.end + by };
}

/** Gives a hunk or a change other lines. The fields are named, since a spread takes several times as long. */
type Move<Each> = (each: Each, source: LineRange, output: LineRange) => Each;
const moveHunk: Move<Hunk> = (_, source, output) => ({ source, output });
const moveChange: Move<Change> = ({ kind, rule, removed }, source, output) => ({ kind, rule, source, output, removed });

function shiftAll<Each extends Hunk>(list: readonly Each[], move: Move<Each>, source: number, output: number): Each[] {
  return list.map((each) => move(each, shift(each.source, source), shift(each.output, output)));
}

/** Where in a list the hunks or changes lie of source lines which cut no hunk. */
function spanOf(list: readonly Hunk[], lines: LineRange): [from: number, to: number] {
  return [
    countWhile(list, ({ source }) => source.end <= lines.start),
    countWhile(list, ({ source }) => source.start < lines.end),
  ];
}

/** Takes in the whole of each hunk that the source lines touch. */
export function widen(hunks: readonly Hunk[], { start, end }: LineRange): LineRange {
  const holding = (line: number): LineRange | undefined => {
    const lines = hunks[countWhile(hunks, ({ source }) => source.start <= line) - 1]?.source;
    return holds(lines, line) ? lines : undefined;
  };
  return { start: holding(start)?.start ?? start, end: holding(end - 1)?.end ?? end };
}

/** The output lines that stand for source lines which cut no hunk. */
export function outputOf(hunks: readonly Hunk[], { start, end }: LineRange): LineRange {
  const map = (line: number): number => {
    const last = hunks[countWhile(hunks, ({ source }) => source.end <= line) - 1];
    return last ? line - last.source.end + last.output.end : line;
  };
  return { start: map(start), end: map(end) };
}

/** The source lines that an output line stands for. */
export function sourceOf(hunks: readonly Hunk[], line: number): LineRange {
  const last = hunks[countWhile(hunks, ({ output }) => output.start <= line) - 1];
  if (last && line < last.output.end) return last.source;
  const start = last ? line - last.output.end + last.source.end : line;
  return { start, end: start + 1 };
}

/** The part of a result that stands for source lines which cut no hunk. */
export function excerpt(whole: Omit<Cleaned, 'lines'> & { lines: readonly string[] }, lines: LineRange): Cleaned {
  const output = outputOf(whole.hunks, lines);
  const inside = <Each extends Hunk>(list: readonly Each[], move: Move<Each>): Each[] =>
    shiftAll(list.slice(...spanOf(list, lines)), move, -lines.start, -output.start);
  return {
    lines: whole.lines.slice(output.start, output.end),
    changes: inside(whole.changes, moveChange),
    hunks: inside(whole.hunks, moveHunk),
  };
}

/** Gives source lines which cut no hunk another result. Doubts stay as they were. */
export function splice(shown: Shown, lines: LineRange, part: Cleaned, choices: readonly Choice[]): Shown {
  const output = outputOf(shown.hunks, lines);
  const growth = part.lines.length - (output.end - output.start);
  const merge = <Each extends Hunk>(old: readonly Each[], fresh: readonly Each[], move: Move<Each>): Each[] => {
    const [from, to] = spanOf(old, lines);
    const moved = growth === 0 ? old.slice(to) : shiftAll(old.slice(to), move, 0, growth);
    return old.slice(0, from).concat(shiftAll(fresh, move, lines.start, output.start), moved);
  };
  const changes = merge(shown.changes, part.changes, moveChange);
  const spliced = {
    ...shown,
    choices,
    changes,
    hunks: merge(shown.hunks, part.hunks, moveHunk),
    outputLines: shown.outputLines.slice(0, output.start).concat(part.lines, shown.outputLines.slice(output.end)),
    outcome: recount(shown.outcome, changes),
  };
  const [from, to] = spanOf(shown.hunks, lines);
  noteLikeness(spliced, shown, {
    hunks: { head: from, tail: shown.hunks.length - to },
    outputLines: { head: output.start, tail: shown.outputLines.length - output.end },
  });
  return spliced;
}

function recount(outcome: Shown['outcome'], changes: Shown['changes']): Shown['outcome'] {
  if (outcome.status === 'counted') return outcome;
  const counts = { pause: 0, codes: 0, wrap: 0, blanks: 0 };
  for (const { kind } of changes) counts[kind]++;
  const changed = changes.length > 0;
  return { status: changed ? 'changed' : 'unchanged', summary: { ...outcome.summary, counts, changed } };
}
