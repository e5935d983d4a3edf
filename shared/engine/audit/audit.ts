// The audit reads the input, the output and the changes. It shares no logic with the stages that it checks.
import { CaptureError } from '../report';
import { commonLength, hasSameWords, Tape } from './tape';
import { type Reading, wordAtFault } from './words';

/** Bytes of the input, the bytes of the output that replace them, and the changes that say so. */
export interface Passage {
  /** The first line, from 0. */
  line: number;
  sourceStart: number;
  sourceEnd: number;
  outputStart: number;
  outputEnd: number;
  /** What each change removed, and where in the input that change starts. */
  removals: { start: number; texts: readonly string[]; isPrompt: boolean }[];
  /** The user typed it. */
  isByHand: boolean;
}

/** Holds back the output until each word of the input has been found in it, or among what was removed. */
export class Audit {
  private readonly source = new Tape();
  private readonly output = new Tape();
  private readonly scratch = new Tape();
  private sourceAt = 0;
  private outputAt = 0;
  private line = 0;
  private lastWasPainted = false;

  constructor(private readonly reading: Reading) {}

  read(input: Uint8Array): void {
    this.source.append(input);
  }

  /**
   * Takes more output and the passages that differ, and returns the output up to `outputEnd`, which has then passed.
   * Without `outputEnd`, the input and the output have ended.
   */
  check(output: Uint8Array, passages: readonly Passage[], outputEnd?: number): Uint8Array {
    this.output.append(output);
    for (const passage of passages) {
      this.checkUntouched(passage.sourceStart, passage.outputStart);
      this.line = passage.line;
      this.checkPassage(passage);
    }
    if (outputEnd === undefined) this.checkUntouched(this.source.end, this.output.end);
    else this.checkUntouched(this.sourceAt + outputEnd - this.outputAt, outputEnd);
    this.source.release(this.sourceAt);
    return this.output.release(this.outputAt).slice();
  }

  private checkUntouched(sourceEnd: number, outputEnd: number): void {
    const length = sourceEnd - this.sourceAt;
    const isSame =
      length === outputEnd - this.outputAt &&
      sourceEnd <= this.source.end &&
      commonLength(this.source, this.sourceAt, this.output, this.outputAt, length) === length;
    if (!isSame)
      this.fail(`Text after line ${this.line} would have changed without a word of it in the list of changes`);
    this.sourceAt = sourceEnd;
    this.outputAt = outputEnd;
  }

  private checkPassage(passage: Passage): void {
    const { source, output } = this;
    const { sourceStart, sourceEnd, outputStart, outputEnd } = passage;
    this.sourceAt = sourceEnd;
    this.outputAt = outputEnd;
    if (passage.isByHand || hasSameWords(source, sourceStart, sourceEnd, output, outputStart, outputEnd)) return;
    if (this.lacksOnlyPrompts(passage)) return void (this.lastWasPainted = false);
    const removals = passage.removals.map((removal) => ({ ...removal, start: removal.start - sourceStart }));
    const [before, after] = [source.view(sourceStart, sourceEnd), output.view(outputStart, outputEnd)];
    const { word, isPainted } = wordAtFault(before, after, removals, this.reading, this.lastWasPainted);
    this.lastWasPainted = isPainted;
    if (word !== undefined)
      this.fail(`Near line ${passage.line + 1}, the words at "${word}" would not have come out whole`);
  }

  /** The quick proof again, with blanks in place of the prompts that are listed as removed. */
  private lacksOnlyPrompts({ sourceStart, sourceEnd, outputStart, outputEnd, removals }: Passage): boolean {
    if (removals.length === 0 || removals.some(({ isPrompt }) => !isPrompt)) return false;
    const { scratch } = this;
    const start = scratch.end;
    scratch.release(start);
    scratch.append(this.source.view(sourceStart, sourceEnd));
    let at = start;
    for (const removal of removals) {
      at = Math.max(at, start + removal.start - sourceStart);
      for (const text of removal.texts) at = scratch.blankOut(text, at);
    }
    return hasSameWords(scratch, start, scratch.end, this.output, outputStart, outputEnd);
  }

  private fail(finding: string): never {
    const wayOut = 'That is a fault in cfwrap, so the file was left alone. --no-wrap or --keep-codes may get round it.';
    throw new CaptureError('audit', `${finding}. ${wayOut}`);
  }
}
