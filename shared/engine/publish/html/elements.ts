// All markup is built as a tree and written by the library, so that no text can become a tag.
import type { Element, ElementContent, Properties } from 'hast';
import { toHtml } from 'hast-util-to-html';

export type Content = ElementContent | string | false | undefined;

export function element(tagName: string, properties: Properties, contents: readonly Content[] = []): Element {
  const children = contents.flatMap((content): ElementContent[] => {
    if (!content) return [];
    return [typeof content === 'string' ? { type: 'text', value: content } : content];
  });
  return { type: 'element', tagName, properties, children };
}

/** With a line end after each child, so that their words stay apart in the page's plain text. */
export function container(tagName: string, properties: Properties, contents: readonly Content[]): Element {
  return element(tagName, properties, ['\n', ...contents.flatMap((content) => (content ? [content, '\n'] : []))]);
}

export function markupOf(node: Element): string {
  return `${toHtml(node, { characterReferences: { useNamedReferences: true } })}\n`;
}

/** `1 word`, `12,000 words`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
