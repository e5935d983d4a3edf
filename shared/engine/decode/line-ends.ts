import { type ByteBuffer, CR, HIGH_BIT, LF, SPACE } from '../text/bytes';
import { HIGH_CR, HIGH_LF } from '../text/controls';
import { latin1Of } from '../text/latin1';
import { CR_END, CRLF_END, LF_END } from '../text/line';
import { isRedraw } from '../text/redraws';

export type LineEndStyle = 'crlf' | 'lf' | 'cr' | 'lfcr';

export const LINE_END_WRITTEN: Record<LineEndStyle, number> = {
  crlf: CRLF_END,
  lf: LF_END,
  cr: CR_END,
  lfcr: CRLF_END,
};

/** Enough lines to tell the habit of a file. */
const SAMPLE_LINES = 500;
/** CR is a file's line end if it ends this many lines for each that LF ends. Otherwise the screen judges each CR. */
const CR_MAJORITY = 3;
const MAX_COMPARED_BYTES = 200;

/** The commonest line end. */
export function detectLineEnds(head: Uint8Array): LineEndStyle {
  const counts = { lf: 0, crlf: 0, lfcr: 0 };
  let at = head.indexOf(LF);
  if (!head.includes(CR)) return 'lf';
  if (at < 0 && !head.includes(HIGH_LF)) return 'cr';
  let lines = 0;
  for (; at >= 0 && lines < SAMPLE_LINES; at = head.indexOf(LF, at + 1), lines++) {
    const endsEmptyLine = head[at - 1] === CR && head[at - 2] === LF;
    const isSoftReturn = head[at - 1] === HIGH_CR && (head[at - 2]! & ~HIGH_BIT) === SPACE;
    if (head[at - 1] === CR || head[at - 2] === CR || isSoftReturn) counts.crlf += endsEmptyLine ? 0 : 1;
    else counts[head[at + 1] === CR && (head[at + 2] !== LF || head[at + 3] === CR) ? 'lfcr' : 'lf']++;
  }
  if (lines < SAMPLE_LINES && endsLinesInCr(head, lines)) return 'cr';
  if (counts.lfcr > counts.lf + counts.crlf) return 'lfcr';
  return counts.crlf > counts.lf || lines === 0 ? 'crlf' : 'lf';
}

/** Counts the CRs that stand between two lines of words. A wipe, an overprint or a redraw has other things beside it. */
function endsLinesInCr(head: Uint8Array, lineFeeds: number): boolean {
  let votes = 0;
  let highLineFeeds = 0;
  for (let at = head.indexOf(CR); at >= 0; at = head.indexOf(CR, at + 1)) {
    if (head[at + 1] === HIGH_LF) highLineFeeds++;
    if (head[at + 1] === LF || head[at + 1] === HIGH_LF || head[at - 1] === LF || head[at - 1] === CR) continue;
    const before = /[^\r\n]*$/.exec(latin1Of(head, Math.max(0, at - MAX_COMPARED_BYTES), at))![0];
    const after = /^\r*([^\r\n]*)/.exec(latin1Of(head, at, Math.min(head.length, at + MAX_COMPARED_BYTES)))![1]!;
    const areWords = [before, after].every((text) => /[A-Za-z\xa0-\xff]/.test(text) && !/[\b\x1b]/.test(text));
    if (
      areWords &&
      (before === after || !isRedraw(before, after)) &&
      ++votes > CR_MAJORITY * lineFeeds &&
      lineFeeds > 0
    )
      return true;
  }
  return lineFeeds === 0 && highLineFeeds <= votes;
}

export function pushLineEnd(out: ByteBuffer, lineEnd: number): void {
  if (lineEnd === CRLF_END || lineEnd === CR_END) out.push(CR);
  if (lineEnd === CRLF_END || lineEnd === LF_END) out.push(LF);
}
