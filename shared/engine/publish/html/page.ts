import type { Element } from 'hast';
import { isNumbered } from '../outline';
import type { List, Message, PageWriter, Part, Quote } from '../parts';
import { container, counted, element, markupOf, type Content } from './elements';
import { PAGE_END, pageStart } from './frame';
import { preOf } from './layout';
import { CAPTURE_STYLE } from './style';

/** The contents can stand first only if the text waits for them. A longer text goes ahead, and they follow it. */
const MAX_WAITING_LENGTH = 4 * 1024 * 1024;
/** Then they come in instalments of so many messages. */
const MAX_WAITING_MESSAGES = 10_000;
/** Longer contents start folded, so that the text is in sight. */
const MAX_UNFOLDED_MESSAGES = 12;

/** One self-contained page. `main` holds the capture's words and no others. */
export class HtmlWriter implements PageWriter {
  private waiting: string[] | undefined = [];
  private waitingLength = 0;
  /** The lines of the contents, as markup: a fact cut from a line would keep all the text around it in memory. */
  private entries: string[] = [];
  private messages = 0;
  private hasContents = false;

  constructor(
    private readonly write: (text: string) => void,
    title: string,
    folders?: readonly string[],
  ) {
    write(pageStart(title, CAPTURE_STYLE, folders));
  }

  add(part: Part): void {
    const id = part.type === 'layout' && part.message ? this.list(part.message) : undefined;
    const markup = markupOf(part.type === 'layout' ? preOf(part, id) : elementOf(part));
    if (this.waiting) {
      this.waiting.push(markup);
      if ((this.waitingLength += markup.length) > MAX_WAITING_LENGTH) this.startText();
    } else {
      this.write(markup);
      if (this.entries.length >= MAX_WAITING_MESSAGES) this.writeContents();
    }
  }

  end(): void {
    if (this.waiting) {
      this.writeContents();
      this.startText();
    }
    this.write('</main>\n');
    this.writeContents();
    if (this.hasContents) {
      const link = element('a', { className: ['back'], href: '#contents' }, ['Contents']);
      this.write(markupOf(element('nav', { ariaLabel: 'Shortcut' }, [link])));
    }
    this.write(PAGE_END);
  }

  private startText(): void {
    this.write('<main>\n');
    for (const markup of this.waiting ?? []) this.write(markup);
    this.waiting = undefined;
  }

  /** Returns the message's anchor. Boards use their numbers again, so it goes by the message's place on the page. */
  private list({ number, writer, subject, date }: Message): string {
    const id = `message-${++this.messages}`;
    const cell = (text?: string): Element => element('span', {}, [text]);
    const cells = [cell(number), element('b', {}, [subject ?? 'No subject']), cell(writer), cell(date)];
    const link = element(
      'a',
      { href: `#${id}` },
      cells.flatMap((each) => [each, ' ']),
    );
    this.entries.push(markupOf(element('li', {}, [link])));
    return id;
  }

  private writeContents(): void {
    const { entries, messages } = this;
    if (entries.length === 0 || messages === 1) return;
    const label =
      entries.length === messages
        ? counted(messages, 'message')
        : `Messages ${messages - entries.length + 1} to ${messages}`;
    const [id, open] = [
      this.hasContents ? '' : ' id="contents"',
      entries.length > MAX_UNFOLDED_MESSAGES ? '' : ' open',
    ];
    this.write(
      `<nav class="contents"${id} aria-label="${label}"><details${open}><summary>Contents: ${label}</summary>\n`,
    );
    this.write(`<ol>\n${entries.join('')}</ol>\n</details></nav>\n`);
    this.entries = [];
    this.hasContents = true;
  }
}

function elementOf(part: Part): Element {
  switch (part.type) {
    case 'paragraph':
      return element('p', {}, [part.text]);
    case 'layout':
      return preOf(part);
    case 'list':
      return listOf(part);
    case 'terms': {
      const pairs = part.entries.flatMap(({ term, text }) => [element('dt', {}, [term]), element('dd', {}, [text])]);
      return container('dl', {}, pairs);
    }
    case 'quote':
      return container('blockquote', {}, contentsOf(part));
  }
}

/** Each item shows the writer's own mark, which the text may refer to, and not one that the browser counts. */
function listOf({ items }: List): Element {
  const rows = items.map(({ marker, text, sublist }) =>
    element('li', {}, [element('b', {}, [marker]), ` ${text}`, sublist && '\n', sublist && listOf(sublist)]),
  );
  return container(items.every(isNumbered) ? 'ol' : 'ul', {}, rows);
}

function contentsOf({ label, parts }: Quote): Content[] {
  const [first, ...rest] = parts;
  if (label === '') return parts.map(elementOf);
  const cite = element('cite', {}, [label]);
  if (first?.type !== 'paragraph') return [cite, ...parts.map(elementOf)];
  return [element('p', {}, [cite, ` ${first.text}`]), ...rest.map(elementOf)];
}
