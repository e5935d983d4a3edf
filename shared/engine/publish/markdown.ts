import type * as md from 'mdast';
import { toMarkdown, type Options } from 'mdast-util-to-markdown';
import type { Item, List, PageWriter, Part } from './parts';

/**
 * To be escaped beyond what the library does. It lets `<123@host>` become a link; the others make a table, a
 * strike-through or a formula on the sites that show Markdown.
 */
const UNSAFE: Options['unsafe'] = ['<', '|', '~', '$'].map((character) => ({ character, inConstruct: 'phrasing' }));
/** Bullets that mean no more than Markdown's own. Any other stays in the text. */
const PLAIN_BULLET = /^[-*•·∙]$/;
/** A number that Markdown can count from. */
const PLAIN_NUMBER = /^(?:0|[1-9]\d{0,7})[.)]$/;

const BREAK: md.Break = { type: 'break' };

export class MarkdownWriter implements PageWriter {
  private isFirst = true;
  private listsInARow = 0;

  constructor(private readonly write: (text: string) => void) {}

  add(part: Part): void {
    for (const node of nodesOf(part)) {
      // Two lists with the same marks would be read as one, and numbered through.
      const isSecond = this.listsInARow % 2 === 1;
      const marks: Options = isSecond ? { bullet: '*', bulletOrdered: ')' } : { bullet: '-', bulletOrdered: '.' };
      this.write((this.isFirst ? '' : '\n') + toMarkdown(node, { ...marks, fences: true, unsafe: UNSAFE }));
      this.listsInARow = node.type === 'list' ? this.listsInARow + 1 : 0;
      this.isFirst = false;
    }
  }

  end(): void {}
}

function nodesOf(part: Part): md.BlockContent[] {
  switch (part.type) {
    case 'paragraph':
      return [
        {
          type: 'paragraph',
          children: part.lines.flatMap((line, at) => (at > 0 ? [BREAK, plain(line)] : plain(line))),
        },
      ];
    case 'layout':
      return [{ type: 'code', value: part.rows.map((row) => row.text).join('\n') }];
    case 'list':
      return listsOf(part);
    case 'terms':
      return part.entries.map(({ term, text }) => ({
        type: 'paragraph',
        children: [{ type: 'strong', children: [plain(term)] }, ...(text ? [plain(` ${text}`)] : [])],
      }));
    case 'quote':
      return [{ type: 'blockquote', children: labelled(part.label, part.parts.flatMap(nodesOf)) }];
  }
}

function labelled(label: string, nodes: md.BlockContent[]): md.BlockContent[] {
  if (label === '') return nodes;
  const [first, ...rest] = nodes;
  if (first?.type !== 'paragraph') return [paragraph(label), ...nodes];
  return [{ type: 'paragraph', children: [plain(`${label} `), ...first.children] }, ...rest];
}

/** Markdown numbers a list by itself, so wherever the writer's numbers jump, a new one starts. */
function listsOf({ items }: List): md.List[] {
  const lists: md.List[] = [];
  for (const item of items) {
    const number = PLAIN_NUMBER.test(item.marker) ? Number.parseInt(item.marker, 10) : undefined;
    const last = lists.at(-1);
    const expected = last?.ordered ? last.start! + last.children.length : undefined;
    const node = itemOf(item, number !== undefined || PLAIN_BULLET.test(item.marker));
    if (last && number === expected) last.children.push(node);
    else lists.push({ type: 'list', ordered: number !== undefined, start: number, spread: false, children: [node] });
  }
  return lists;
}

function itemOf({ marker, text, sublist }: Item, markerIsImplied: boolean): md.ListItem {
  const words = markerIsImplied && text !== '' ? text : `${marker} ${text}`.trim();
  // Without a blank line before it, a list that does not start at 1 would be read as more of the paragraph.
  return {
    type: 'listItem',
    spread: sublist !== undefined,
    children: [paragraph(words), ...(sublist ? listsOf(sublist) : [])],
  };
}

const plain = (value: string): md.Text => ({ type: 'text', value });
const paragraph = (text: string): md.Paragraph => ({ type: 'paragraph', children: [plain(text)] });
