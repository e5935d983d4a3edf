import type { Element } from 'hast';
import { isNumbered } from '../outline';
import type { List, PageWriter, Paragraph, Part, Quote } from '../parts';
import { Contents } from './contents';
import { container, element, markupOf, type Content } from './elements';
import { PAGE_END, pageStart } from './frame';
import { preOf } from './layout';
import { CAPTURE_STYLE } from './style';

/** The contents can stand first only if the text waits for them. A longer text goes ahead, and they follow it. */
const MAX_WAITING_LENGTH = 4 * 1024 * 1024;
/** Then they come in instalments of so many messages. */
const MAX_WAITING_MESSAGES = 10_000;

/** One self-contained page. `main` holds the capture's words and no others. */
export class HtmlWriter implements PageWriter {
  private waiting: string[] | undefined = [];
  private waitingLength = 0;
  private readonly contents = new Contents();

  constructor(
    private readonly write: (text: string) => void,
    title: string,
    folders?: readonly string[],
  ) {
    write(pageStart(title, CAPTURE_STYLE, folders));
  }

  add(part: Part): void {
    const id = this.contents.note(part);
    const markup = markupOf(part.type === 'layout' ? preOf(part, id) : elementOf(part));
    if (this.waiting) {
      this.waiting.push(markup);
      if ((this.waitingLength += markup.length) > MAX_WAITING_LENGTH) this.startText();
    } else {
      this.write(markup);
      if (this.contents.waiting >= MAX_WAITING_MESSAGES) this.write(this.contents.take());
    }
  }

  end(): void {
    if (this.waiting) {
      this.write(this.contents.take());
      this.startText();
    }
    this.write('</main>\n');
    this.write(this.contents.take());
    this.write(this.contents.shortcut());
    this.write(PAGE_END);
  }

  private startText(): void {
    this.write('<main>\n');
    for (const markup of this.waiting ?? []) this.write(markup);
    this.waiting = undefined;
  }
}

function elementOf(part: Part): Element {
  switch (part.type) {
    case 'paragraph':
      return element('p', {}, linesOf(part));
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

function linesOf({ lines }: Paragraph): Content[] {
  return lines.flatMap((line, at) => (at > 0 ? [element('br', {}), '\n', line] : line));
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
  return [element('p', {}, [cite, ' ', ...linesOf(first)]), ...rest.map(elementOf)];
}
