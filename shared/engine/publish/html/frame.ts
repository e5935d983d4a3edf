// What surrounds the contents of every page.
import type { Element } from 'hast';
import { visible } from '../visible';
import { container, element, markupOf } from './elements';

export const INDEX_NAME = 'index.html';

/** The browser enforces what the page does anyway: no script, and nothing loaded. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

export const PAGE_END = '</body>\n</html>\n';

/** @param folders those that lead to the page from the top index. Without them, it links to no index. */
export function pageStart(title: string, style: string, folders?: readonly string[], depth = folders?.length): string {
  const name = visible(title).trim() || 'Untitled';
  const head = container('head', {}, [
    element('meta', { charSet: 'utf-8' }),
    element('meta', { httpEquiv: ['Content-Security-Policy'], content: POLICY }),
    element('meta', { name: 'viewport', content: 'width=device-width, initial-scale=1' }),
    element('meta', { name: 'generator', content: 'cfwrap' }),
    element('title', {}, [name]),
    element('style', {}, [style]),
  ]);
  const header = container('header', {}, [folders && trail(folders, depth ?? 0), element('h1', {}, [name])]);
  return `<!doctype html>\n<html lang="en">\n${markupOf(head)}<body>\n${markupOf(header)}`;
}

function trail(folders: readonly string[], depth: number): Element {
  const links = ['Index', ...folders].map((name, level) =>
    element('a', { href: '../'.repeat(depth - level) + INDEX_NAME }, [visible(name)]),
  );
  return container('nav', { className: ['trail'], ariaLabel: 'Folders' }, links);
}

/** A link to a file or a folder here. No name can make it lead elsewhere. */
export function linkTo(...steps: string[]): string {
  return steps.map((step) => encodeURIComponent(step.replace(/\p{Surrogate}/gu, '\ufffd'))).join('/');
}
