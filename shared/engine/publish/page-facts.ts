import type { Block } from '../document';
import type { PageFacts, Part } from './parts';

const OPENING_LENGTH = 110;
/** From the first letter or digit of a line to the last, with the quotes, brackets and stops that belong to them. */
const WITHOUT_ORNAMENT = /["(]?[\p{L}\p{N}](?:.*[\p{L}\p{N}])?[.,:!?)"]{0,2}/u;
const REAL_WORD = /(?<!\p{L})(?!(\p{L})\1\1)\p{L}{3}/u;
const WORD = /[\p{L}\p{N}]\S*/gu;

/** Gathers what an index says of a page. */
export class FactFinder {
  private opening = '';
  private subject: string | undefined;
  private words = 0;
  private messages = 0;

  addBlock({ lines, prose }: Block): void {
    for (const line of prose ? [`${prose.marker} ${prose.text}`] : lines) this.words += line.match(WORD)?.length ?? 0;
  }

  addPart(part: Part): void {
    if (part.type === 'layout' && part.message) {
      // A head says little in its first words, but its subject does.
      if (this.messages++ === 0 && this.opening.length < OPENING_LENGTH) this.subject = part.message.subject;
    } else if (this.opening.length <= OPENING_LENGTH) {
      for (const line of linesOf(part)) this.extendOpening(line.slice(0, 2 * OPENING_LENGTH));
    }
  }

  end(title: string): PageFacts {
    const whole = [this.subject, this.opening].filter(Boolean).join(' · ');
    return { title, opening: shortened(whole, OPENING_LENGTH), words: this.words, messages: this.messages };
  }

  private extendOpening(line: string): void {
    if (this.opening.length > OPENING_LENGTH || !REAL_WORD.test(line)) return;
    const words = WITHOUT_ORNAMENT.exec(line)![0].replace(/(?:\s|[^\p{L}\p{N}\s]{4,}|[\u2500-\u259f])+/gu, ' ');
    this.opening +=
      this.opening === '' ? words : `${/[.,:!?]$/.test(this.opening) || /^\p{Ll}/u.test(words) ? '' : ' ·'} ${words}`;
  }
}

/** Cut after a word, if it is too long. */
export function shortened(text: string, length: number): string {
  if (text.length <= length) return text;
  const start = text.slice(0, length).replace(/\p{Surrogate}/gu, '');
  return `${start.replace(/[\s·.,:]*\s\S*$/, '')}…`;
}

function linesOf(part: Part): string[] {
  if (part.type === 'paragraph') return part.lines;
  if (part.type === 'layout') return part.rows.map((row) => row.text);
  if (part.type === 'list') return part.items.map((item) => item.text);
  return part.type === 'terms' ? part.entries.map(({ term, text }) => `${term} ${text}`) : [];
}
