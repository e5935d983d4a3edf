// The preview as the page holds it, and how a part of it is replaced.
import type { Choice, LineRange } from '../../../shared/engine/options';
import type { Doubt } from '../../../shared/engine/report';
import type { Cleaned, Preview, PreviewLists } from '../../../shared/ipc/preview';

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

type Hunk = PreviewLists['hunks'][number];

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

export function shift({ start, end }: LineRange, by: number): LineRange {
  return { start: start + by, end: end + by };
}

function shiftHunks<Each extends Hunk>(hunks: readonly Each[], source: number, output: number): Each[] {
  return hunks.map((hunk) => ({ ...hunk, source: shift(hunk.source, source), output: shift(hunk.output, output) }));
}

/** Takes in the whole of each hunk that the source lines touch. */
export function widen(hunks: readonly Hunk[], { start, end }: LineRange): LineRange {
  return {
    start: hunks.find(({ source }) => holds(source, start))?.source.start ?? start,
    end: hunks.find(({ source }) => holds(source, end - 1))?.source.end ?? end,
  };
}

/** The output lines that stand for source lines which cut no hunk. */
export function outputOf(hunks: readonly Hunk[], { start, end }: LineRange): LineRange {
  const map = (line: number): number => {
    const last = hunks.findLast(({ source }) => source.end <= line);
    return last ? line - last.source.end + last.output.end : line;
  };
  return { start: map(start), end: map(end) };
}

/** The source lines that an output line stands for. */
export function sourceOf(hunks: readonly Hunk[], line: number): LineRange {
  const last = hunks.findLast(({ output }) => output.start <= line);
  if (last && line < last.output.end) return last.source;
  const start = last ? line - last.output.end + last.source.end : line;
  return { start, end: start + 1 };
}

/** The part of a result that stands for source lines which cut no hunk. */
export function excerpt(whole: Omit<Cleaned, 'lines'> & { lines: readonly string[] }, lines: LineRange): Cleaned {
  const output = outputOf(whole.hunks, lines);
  const inside = <Each extends Hunk>(list: readonly Each[]): Each[] =>
    shiftHunks(
      list.filter(({ source }) => overlap(source, lines)),
      -lines.start,
      -output.start,
    );
  return {
    lines: whole.lines.slice(output.start, output.end),
    changes: inside(whole.changes),
    hunks: inside(whole.hunks),
  };
}

/** Gives source lines which cut no hunk another result. Doubts stay as they were. */
export function splice(shown: Shown, lines: LineRange, part: Cleaned, choices: readonly Choice[]): Shown {
  const output = outputOf(shown.hunks, lines);
  const growth = part.lines.length - (output.end - output.start);
  const merge = <Each extends Hunk>(old: readonly Each[], fresh: readonly Each[]): Each[] => {
    const later = old.filter(({ source }) => source.start >= lines.end);
    return old
      .filter(({ source }) => source.end <= lines.start)
      .concat(shiftHunks(fresh, lines.start, output.start), growth === 0 ? later : shiftHunks(later, 0, growth));
  };
  const changes = merge(shown.changes, part.changes);
  return {
    ...shown,
    choices,
    changes,
    hunks: merge(shown.hunks, part.hunks),
    outputLines: shown.outputLines.slice(0, output.start).concat(part.lines, shown.outputLines.slice(output.end)),
    outcome: recount(shown.outcome, changes),
  };
}

function recount(outcome: Shown['outcome'], changes: Shown['changes']): Shown['outcome'] {
  if (outcome.status === 'counted') return outcome;
  const counts = { pause: 0, codes: 0, wrap: 0, blanks: 0 };
  for (const { kind } of changes) counts[kind]++;
  const changed = changes.length > 0;
  return { status: changed ? 'changed' : 'unchanged', summary: { ...outcome.summary, counts, changed } };
}
