import type { Paragraph } from '../blocks/section';
import type { Row } from '../prose/row';
import { type ByteBuffer, isBlank, SPACE, TAB } from '../text/bytes';
import { Join, type Joins } from './joins';
import { MAY_END_SENTENCE, type Sentences } from './sentences';

/** A blank needs a second look only after these bytes. */
const BEFORE_ODD_GAP = MAY_END_SENTENCE.slice();
BEFORE_ODD_GAP[SPACE] = 1;
const SPACES = new Uint8Array(256);
SPACES[SPACE] = 1;

/** Writes a paragraph's words to `out` as one line: one space between them, and two where `sentences` sees an end. */
export function joinWords(
  rows: readonly Row[],
  paragraph: Paragraph,
  joins: Joins,
  sentences: Sentences | undefined,
  out: ByteBuffer,
): void {
  out.length = 0;
  for (let index = paragraph.from; index < paragraph.to; index++) {
    const row = rows[index]!;
    const start = index === paragraph.from ? paragraph.textStart : row.start;
    const join = out.length > 0 ? joins.between(out.bytes, out.length, row.bytes, start, row.end, row) : Join.Nothing;
    if (join === Join.Space) pushGap(row, start, sentences, out);
    else if (join === Join.Mend) out.length = row.charset.startBefore(out.bytes, out.length);
    if (row.line.spacingTo > start) appendRespaced(row, start, sentences, out);
    else out.append(row.bytes, start, row.end);
  }
}

function pushGap({ bytes, end }: Row, nextWord: number, sentences: Sentences | undefined, out: ByteBuffer): void {
  const endsSentence =
    MAY_END_SENTENCE[out.bytes[out.length - 1]!] && sentences?.endsAt(out.bytes, out.length, bytes, nextWord, end);
  out.pushSpaces(endsSentence ? 2 : 1);
}

function appendRespaced(row: Row, start: number, sentences: Sentences | undefined, out: ByteBuffer): void {
  const { bytes, end, line } = row;
  const limit = Math.min(end, line.spacingTo);
  for (let from = start; from < end;) {
    let at = Math.max(from + 1, line.spacingFrom);
    while (at < limit && !(SPACES[bytes[at]!]! & BEFORE_ODD_GAP[bytes[at - 1]!]!) && bytes[at] !== TAB) at++;
    if (at >= limit) at = end;
    out.append(bytes, from, bytes[at - 1] === SPACE ? at - 1 : at);
    for (from = at; from < end && isBlank(bytes[from]!);) from++;
    if (from < end) pushGap(row, from, sentences, out);
  }
}
