import type { Row } from '../../prose/row';
import { wordKey, WordSet, wordStart } from '../../prose/words';
import { isAsciiLetter } from '../../text/bytes';
import { ENDS_IN_MARK, type Recogniser, type Section, sign, STRONG } from '../section';

const RHYMED = sign('layout', 'Its lines rhyme', STRONG);

const RHYME_LETTERS = 3;
const MAX_CLOSING_MARKS = 3;
const STANZA_ROWS = 4;
/** Words of prose end alike in these too often. */
const ENDINGS = new WordSet('ing ion ons ted ers ent ble ter the and');

/** Four rows that rhyme in pairs or in turn: verse, even where its lines start with small letters. */
export const rhyme: Recogniser = {
  needs: ENDS_IN_MARK,
  look(section, last) {
    const from = last + 1 - STANZA_ROWS;
    if (from < 0) return;
    const isCouplets = rhymes(section, last - 1, last) && rhymes(section, from, from + 1);
    if (isCouplets || (rhymes(section, from + 1, last) && rhymes(section, from, from + 2)))
      section.mark(RHYMED, from, last + 1);
  },
};

function rhymes({ rows }: Section, one: number, other: number): boolean {
  const a = rows[one]!;
  const b = rows[other]!;
  const aEnd = lettersEnd(a);
  const bEnd = lettersEnd(b);
  const ending = wordKey(a.bytes, aEnd - RHYME_LETTERS, aEnd);
  if (ending === 0 || ending !== wordKey(b.bytes, bEnd - RHYME_LETTERS, bEnd)) return false;
  const aStart = wordStart(a.bytes, a.start, aEnd);
  const bStart = wordStart(b.bytes, b.start, bEnd);
  const isSameWord = aEnd - aStart === bEnd - bStart && a.bytes[aStart] === b.bytes[bStart];
  return !isSameWord && !ENDINGS.has(a.bytes, aEnd - RHYME_LETTERS, aEnd);
}

function lettersEnd({ bytes, end }: Row): number {
  let at = end;
  while (at > end - MAX_CLOSING_MARKS && !isAsciiLetter(bytes[at - 1]!)) at--;
  return at;
}
