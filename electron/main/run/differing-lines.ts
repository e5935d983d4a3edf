// A saved file has no list of changes, and may have been edited since. The usual diff takes time by the square of the
// lines that differ, which in re-wrapped text is most of them. This one pins the texts together at equal lines instead.
import { countWhile } from '../../../shared/engine/count-while';
import type { LineRange } from '../../../shared/engine/options';
import type { Hunk } from '../../../shared/ipc/run';

type Pin = [before: number, after: number];

/** Each round looks only between the last one's pins, so few are ever needed. */
const MAX_ROUNDS = 8;

/** Outside the hunks, the two texts are the same. */
export function differingLines(before: readonly string[], after: readonly string[]): Hunk[] {
  const hunks: Hunk[] = [];
  const compare = (source: LineRange, output: LineRange, round: number): void => {
    const bothHaveLines = (): boolean => source.start < source.end && output.start < output.end;
    while (bothHaveLines() && before[source.start] === after[output.start]) {
      source.start++;
      output.start++;
    }
    while (bothHaveLines() && before[source.end - 1] === after[output.end - 1]) {
      source.end--;
      output.end--;
    }
    if (source.start === source.end && output.start === output.end) return;
    const pins = round < MAX_ROUNDS ? longestChain(pairs(placesOf(before, source), placesOf(after, output))) : [];
    if (pins.length === 0) return void hunks.push({ source, output });
    let [old, now] = [source.start, output.start];
    for (const [oldEnd, nowEnd] of [...pins, [source.end, output.end] as Pin]) {
      compare({ start: old, end: oldEnd }, { start: now, end: nowEnd }, round + 1);
      [old, now] = [oldEnd + 1, nowEnd + 1];
    }
  };
  compare({ start: 0, end: before.length }, { start: 0, end: after.length }, 0);
  return hunks;
}

function placesOf(lines: readonly string[], { start, end }: LineRange): Map<string, number[]> {
  const places = new Map<string, number[]>();
  for (let at = start; at < end; at++) if (!places.get(lines[at]!)?.push(at)) places.set(lines[at]!, [at]);
  return places;
}

/** Lines that come equally often in both texts are taken to be the same ones. */
function pairs(before: Map<string, number[]>, after: Map<string, number[]>): Pin[] {
  const matched = [...before].filter(([line, places]) => after.get(line)?.length === places.length);
  // Blank lines are a poor guide, since cleaning cuts some and adds others.
  const telling = matched.filter(([line]) => line.trim() !== '');
  return (telling.length > 0 ? telling : matched)
    .flatMap(([line, places]) => places.map((at, index): Pin => [at, after.get(line)![index]!]))
    .sort(([a], [b]) => a - b);
}

/** The most pins that do not cross. */
function longestChain(pins: readonly Pin[]): Pin[] {
  interface Link {
    pin: Pin;
    previous?: Link;
  }
  const ends: Link[] = [];
  for (const pin of pins) {
    const below = countWhile(ends, (end) => end.pin[1] < pin[1]);
    ends[below] = { pin, previous: ends[below - 1] };
  }
  const chain: Pin[] = [];
  for (let link = ends.at(-1); link; link = link.previous) chain.push(link.pin);
  return chain.reverse();
}
