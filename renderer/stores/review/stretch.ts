// Shows what a choice or an option does in a large file at once, by cleaning only the stretch around it.
//
// The engine judges some things by the whole file, so a choice's stretch is believed only if, with the old choices, it
// gives what is on show. A run over the whole file follows in any case, and only such a run is ever saved.
import type { Choice, LineRange } from '../../../shared/engine/options';
import type { Cleaned } from '../../../shared/ipc/preview';
import { excerpt, outputOf, overlap, shift, splice, widen, type Shown } from './shown';

/** The lines on each side that the engine gets to judge by. */
const CONTEXT_LINES = 200;
/** How far beyond its own lines a choice is allowed to act, tried in turn. */
const REACHES = [0, 8, 64];
/** A longer stretch is no quicker than the whole. */
const MAX_LINES = 4000;

export type CleanLines = (lines: string[], choiceLists: Choice[][]) => Promise<Cleaned[]>;

/** Undefined where only a run over the whole file can tell. */
export async function redoStretch(
  shown: Shown,
  choices: readonly Choice[],
  clean: CleanLines,
): Promise<Shown | undefined> {
  const touched = touchedLines(shown.choices, choices);
  const stretch = touched && stretchAround(shown, touched);
  if (!touched || !stretch) return undefined;
  const length = stretch.end - stretch.start;

  const onShow = excerpt({ ...shown, lines: shown.outputLines }, stretch);
  const [before, after] = (await clean(
    shown.sourceLines.slice(stretch.start, stretch.end),
    [shown.choices, choices].map((list) => choicesWithin(list, stretch)),
  )) as [Cleaned, Cleaned];

  for (const reach of REACHES) {
    const core = widenForAll([onShow, before, after], grow(shift(touched, -stretch.start), reach, length));
    if (!agreeOutside(before, after, core)) continue;
    if (JSON.stringify(excerpt(before, core)) !== JSON.stringify(excerpt(onShow, core))) return undefined;
    return splice(shown, shift(core, stretch.start), excerpt(after, core), choices);
  }
  return undefined;
}

/** The preview with other options applied to the lines in view alone. Undefined if those are too many. */
export async function redoInView(shown: Shown, inView: LineRange, clean: CleanLines): Promise<Shown | undefined> {
  const stretch = stretchAround(shown, inView);
  if (!stretch) return undefined;
  const [fresh] = (await clean(shown.sourceLines.slice(stretch.start, stretch.end), [
    choicesWithin(shown.choices, stretch),
  ])) as [Cleaned];
  return splice(shown, stretch, fresh, shown.choices);
}

function stretchAround(shown: Shown, lines: LineRange): LineRange | undefined {
  const stretch = widen(shown.hunks, grow(lines, CONTEXT_LINES, shown.sourceLines.length - 1));
  return stretch.end - stretch.start > MAX_LINES ? undefined : stretch;
}

/** The span of the choices that are in only one of the lists. Undefined if that is the whole file, or nothing. */
export function touchedLines(old: readonly Choice[], now: readonly Choice[]): LineRange | undefined {
  const [inOld, inNow] = [new Set(old), new Set(now)];
  const differing = [...old, ...now].filter((choice) => inOld.has(choice) !== inNow.has(choice));
  const ranges = differing.flatMap(({ lines }) => lines ?? []);
  if (ranges.length === 0 || ranges.length < differing.length) return undefined;
  return ranges.reduce((a, b) => ({ start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) }));
}

function grow({ start, end }: LineRange, by: number, lineCount: number): LineRange {
  return { start: Math.max(start - by, 0), end: Math.min(end + by, lineCount) };
}

function choicesWithin(choices: readonly Choice[], stretch: LineRange): Choice[] {
  return choices.flatMap((choice) => {
    if (!choice.lines) return [choice];
    if (!overlap(choice.lines, stretch)) return [];
    return [{ ...choice, lines: grow(shift(choice.lines, -stretch.start), 0, stretch.end - stretch.start) }];
  });
}

function widenForAll(results: readonly Cleaned[], lines: LineRange): LineRange {
  const wider = results.reduce((range, { hunks }) => widen(hunks, range), lines);
  return wider.start === lines.start && wider.end === lines.end ? lines : widenForAll(results, wider);
}

function agreeOutside(a: Cleaned, b: Cleaned, core: LineRange): boolean {
  const outside = ({ lines, hunks }: Cleaned): string => {
    const { start, end } = outputOf(hunks, core);
    return JSON.stringify([lines.slice(0, start), lines.slice(end)]);
  };
  return outside(a) === outside(b);
}
