import type { ChangeKind, Choice, LineRange } from '../options';
import type { DoubtKind } from '../report';
import { IS_PIECE, type Line } from '../text/line';

const BITS: Record<ChangeKind, number> = { pause: 1, codes: 2, wrap: 4, blanks: 8 };
const EVERY_KIND = 15;
const REPLACED = 16;
/** Something is typed in before the line. */
const PRECEDED = 32;
const SETTLING_BITS: Record<DoubtKind, number> = {
  erased: BITS.codes | REPLACED,
  screen: BITS.codes | REPLACED,
  binary: BITS.codes | REPLACED,
  removal: BITS.pause | REPLACED,
  rhythm: BITS.pause | REPLACED,
  'close-call': BITS.wrap | REPLACED,
  prompt: REPLACED,
  encoding: 0,
};
/** More lines than any text that can be reviewed has. */
const MAX_LINES = 1 << 26;

export type HandEdit = Extract<Choice, { action: 'edit' }>;

const NO_EDITS: readonly HandEdit[] = [];

/** The reviewer's choices, looked up by source line. */
export class Review {
  readonly forced: LineRange[] = [];
  readonly rejectsAnything: boolean = false;
  readonly hasEdits: boolean;
  /** In the order of their lines. Those before `nextEdit` have been handed out, the last of them to `editedLine`. */
  private readonly edits: HandEdit[];
  private nextEdit = 0;
  private editedLine: { line: Line; edits: readonly HandEdit[] } | undefined;
  private readonly everywhere: number = 0;
  private readonly byLine: Uint8Array;

  constructor(choices: readonly Choice[]) {
    this.byLine = new Uint8Array(
      Math.min(
        MAX_LINES,
        choices.reduce((end, { lines }) => Math.max(end, (lines?.end ?? 0) + 1), 0),
      ),
    );
    for (const choice of choices) {
      const bits = choice.action === 'reject' ? BITS[choice.kind] : choice.action === 'edit' ? REPLACED : EVERY_KIND;
      const { start = 0, end = 0 } = choice.lines ?? {};
      for (let line = start; line < Math.min(end, this.byLine.length); line++) {
        // The later choice wins: wrapping lines takes back keeping them.
        this.byLine[line] = choice.action === 'wrap' ? this.byLine[line]! & ~BITS.wrap : this.byLine[line]! | bits;
      }
      if (choice.action === 'wrap') this.forced.push(choice.lines);
      else this.rejectsAnything = true;
      if (!choice.lines) this.everywhere |= bits;
      if (choice.action === 'edit') this.byLine[start]! |= PRECEDED;
    }
    const edits = choices.filter((choice) => choice.action === 'edit');
    this.edits = edits.sort((a, b) => a.lines.start - b.lines.start || a.lines.end - b.lines.end);
    this.hasEdits = edits.length > 0;
  }

  /** The line's edit was rejected, so it is written as it was read. */
  restores(line: Line): boolean {
    if (!this.rejectsAnything || !line.edit) return false;
    // The pieces of one source line stand or fall together.
    const bits = line.flags & IS_PIECE ? BITS.pause | BITS.codes | BITS.blanks : BITS[line.edit.kind];
    return (this.rejectedAt(line) & bits) !== 0;
  }

  allowsWrapping(line: Line): boolean {
    return !this.restores(line) && !(this.rejectedAt(line) & (BITS.wrap | REPLACED | PRECEDED));
  }

  /** Lines that were typed by hand stand in its place. */
  isReplaced(line: Line): boolean {
    return (this.rejectedAt(line) & REPLACED) !== 0;
  }

  /** The reviewer has undone or typed over what the doubt on this line is about. */
  settles(kind: DoubtKind, source: number): boolean {
    return ((this.everywhere | (this.byLine[source] ?? 0)) & SETTLING_BITS[kind]) !== 0;
  }

  /** The hand edits whose text comes just before this line, or in its place. Lines must be asked about in order. */
  editsBefore(line: Line): readonly HandEdit[] {
    if (this.editedLine?.line === line) return this.editedLine.edits;
    const from = this.nextEdit;
    while ((this.edits[this.nextEdit]?.lines.start ?? Infinity) < line.sourceEnd) this.nextEdit++;
    if (from === this.nextEdit) return NO_EDITS;
    return (this.editedLine = { line, edits: this.edits.slice(from, this.nextEdit) }).edits;
  }

  /** Those that come after the last line. */
  editsAtEnd(): readonly HandEdit[] {
    return this.edits.slice(this.nextEdit);
  }

  private rejectedAt({ source, sourceEnd }: Line): number {
    let bits = this.everywhere;
    for (let line = source; line < Math.min(sourceEnd, this.byLine.length); line++) bits |= this.byLine[line]!;
    return bits;
  }
}
