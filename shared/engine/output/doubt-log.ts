import type { Doubt, DoubtKind } from '../report';

/** Worst first: text that went, then text that may be wrong, then what was only left in. */
export const DOUBT_KINDS: readonly DoubtKind[] = [
  'erased',
  'removal',
  'screen',
  'binary',
  'encoding',
  'rhythm',
  'close-call',
  'prompt',
];

/** Nobody reads more of one kind in one file, and a stream's memory is bounded. */
const MAX_OF_A_KIND = 50;
const MAX_QUOTED_LENGTH = 60;

/** A piece of the capture, for a doubt's message. */
export function quoted(text: string): string {
  const shown = text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `"${shown.length > MAX_QUOTED_LENGTH ? `${shown.slice(0, MAX_QUOTED_LENGTH).trimEnd()}…` : shown}"`;
}

/** Collects the places that need a person. */
export class DoubtLog {
  private readonly byKind = new Map<DoubtKind, { doubts: Doubt[]; unlisted: number }>();

  /** @param source the line's number in the input, from 0 */
  note(kind: DoubtKind, source: number, message: string): void {
    const entry = this.byKind.get(kind) ?? { doubts: [], unlisted: 0 };
    this.byKind.set(kind, entry);
    const last = entry.doubts.at(-1);
    if (last?.line === source + 1 && last.message === message) return;
    if (entry.doubts.length < MAX_OF_A_KIND) entry.doubts.push({ line: source + 1, kind, message });
    else entry.unlisted++;
  }

  /** In the order of their lines. */
  list(): Doubt[] {
    const all = [...this.byKind.values()].flatMap(({ doubts, unlisted }) => {
      const last = doubts.at(-1)!;
      return unlisted === 0
        ? doubts
        : doubts.with(-1, { ...last, message: `${last.message} ${unlisted} more follow.` });
    });
    return all.sort((a, b) => a.line - b.line);
  }
}
