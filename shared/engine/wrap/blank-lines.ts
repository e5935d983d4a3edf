import { type Edit, IS_REMOVED, type Line } from '../text/line';

const CUT: Edit = { kind: 'blanks', rule: 'MaxAdjacentBlankLines', removed: [] };

/** Cuts each run of blank lines down to a limit. */
export class BlankLineLimit {
  private run = 0;

  constructor(private readonly limit: number) {}

  apply(line: Line): void {
    if (line.flags & IS_REMOVED) return;
    this.run = line.isBlank ? this.run + 1 : 0;
    if (this.run > this.limit) line.remove(CUT);
  }
}
