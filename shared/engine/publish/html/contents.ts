import type { Element } from 'hast';
import { shortened } from '../page-facts';
import type { Message, Part } from '../parts';
import { counted, element, markupOf } from './elements';

/** Longer contents start folded, so that the text is in sight. */
const MAX_UNFOLDED_MESSAGES = 12;
/** Of the first words that stand in for a missing subject. */
const STAND_IN_LENGTH = 50;

/** The table of a page's messages. */
export class Contents {
  /** As markup: a fact that is cut from a line would keep all the text around it in memory. */
  private entries: string[] = [];
  private latest: Message | undefined;
  private messages = 0;
  private isBegun = false;

  /** How many messages are noted and not yet taken. */
  get waiting(): number {
    return this.entries.length;
  }

  /** Given every part. Returns the anchor of a head: its place on the page, since boards use their numbers again. */
  note(part: Part): string | undefined {
    if (part.type === 'paragraph' && this.latest) {
      this.latest.subject ??= `“${shortened(part.lines.join(' '), STAND_IN_LENGTH)}”`;
    }
    if (part.type !== 'layout' || !part.message) return undefined;
    this.enterLatest();
    this.latest = { ...part.message };
    return anchorOf(++this.messages);
  }

  /** The markup for the messages since the last call. A page with only one has none. */
  take(): string {
    this.enterLatest();
    const { entries, messages } = this;
    if (entries.length === 0 || messages === 1) return '';
    const label = this.isBegun
      ? `messages ${messages - entries.length + 1} to ${messages}`
      : counted(messages, 'message');
    const [id, open] = [this.isBegun ? '' : ' id="contents"', entries.length > MAX_UNFOLDED_MESSAGES ? '' : ' open'];
    this.entries = [];
    this.isBegun = true;
    return `<nav class="contents"${id} aria-label="${label}"><details${open}><summary>Contents: ${label}</summary>
<ol>\n${entries.join('')}</ol>\n</details></nav>\n`;
  }

  /** A way to the contents from anywhere on the page, if it has any. */
  shortcut(): string {
    const link = element('a', { className: ['back'], href: '#contents' }, ['Contents']);
    return this.isBegun ? markupOf(element('nav', { ariaLabel: 'Shortcut' }, [link])) : '';
  }

  private enterLatest(): void {
    if (!this.latest) return;
    const { number, writer, subject = 'No subject', date } = this.latest;
    const cell = (text?: string): Element => element('span', {}, [text]);
    const cells = [cell(number), ' ', element('b', {}, [subject]), ' ', cell(writer), ' ', cell(date)];
    this.entries.push(markupOf(element('li', {}, [element('a', { href: `#${anchorOf(this.messages)}` }, cells)])));
    this.latest = undefined;
  }
}

const anchorOf = (place: number): string => `message-${place}`;
