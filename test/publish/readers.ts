// What real parsers make of a page.
import { Parser, type Node as MarkdownNode } from 'commonmark';
import { parse, type DefaultTreeAdapterTypes as Dom } from 'parse5';
import { expect } from 'vitest';
import type { CleanOptions } from '../../shared/engine';
import { publish, type PageOptions } from '../../shared/engine/publish';
import { defaultCleanOptions } from '../../shared/settings';

export function pageOf(text: string, page: Partial<PageOptions> = {}, options: Partial<CleanOptions> = {}) {
  return publish(Buffer.from(text), defaultCleanOptions(options), { format: 'html', title: 'log.txt', ...page }).output;
}

export const markdownOf = (text: string, options?: Partial<CleanOptions>) =>
  pageOf(text, { format: 'markdown' }, options);

/** Fails on anything that the standard calls a parse error. */
export function parseHtml(html: string) {
  const errors: string[] = [];
  const document = parse(html, { onParseError: ({ code }) => errors.push(code) });
  expect(errors).toEqual([]);
  return document;
}

export function elementsOf(node: Dom.Node, name?: string): Dom.Element[] {
  const below = 'childNodes' in node ? node.childNodes.flatMap((child) => elementsOf(child, name)) : [];
  return 'tagName' in node && node.tagName === (name ?? node.tagName) ? [node, ...below] : below;
}

export function textOf(node: Dom.Node): string {
  if ('value' in node) return node.value;
  return 'childNodes' in node ? node.childNodes.map(textOf).join('') : '';
}

export const attribute = (element: Dom.Element, name: string) =>
  element.attrs.find((each) => each.name === name)?.value;

export const textsOf = (node: Dom.Node, name: string) => elementsOf(node, name).map(textOf);

/** The kinds of node that CommonMark finds, and the text that it shows, with the numbers that it gives to items. */
export function readMarkdown(markdown: string) {
  const types = new Set<string>();
  const show = (node: MarkdownNode): string => {
    types.add(node.type);
    let text = node.literal ?? '';
    let number = node.type === 'list' && node.listType === 'ordered' ? node.listStart : undefined;
    for (let child = node.firstChild; child; child = child.next) {
      text += (number === undefined ? '' : `${number++}. `) + show(child);
    }
    return node.type === 'text' || node.type === 'strong' ? text : `${text}\n`;
  };
  return { text: show(new Parser().parse(markdown)), types };
}
