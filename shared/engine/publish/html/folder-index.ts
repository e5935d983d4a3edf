import type { Element } from 'hast';
import type { PageFacts } from '../parts';
import { visible } from '../visible';
import { container, counted, element, markupOf } from './elements';
import { INDEX_NAME, linkTo, PAGE_END, pageStart } from './frame';
import { INDEX_STYLE } from './style';

export interface FolderListing {
  /** The name of the whole site. */
  site: string;
  /** The steps from the top of the site to this folder. */
  path: readonly string[];
  /** With the number of pages in and below each. */
  folders: readonly { name: string; pages: number }[];
  pages: readonly (PageFacts & { fileName: string })[];
}

/** The index page of one folder. */
export function indexPage({ site, path, folders, pages }: FolderListing): string {
  // So that msg9 comes before msg10.
  const { compare } = new Intl.Collator('en', { numeric: true });
  const folderRows = [...folders]
    .sort((a, b) => compare(a.name, b.name))
    .map(({ name, pages }) => row(linkTo(name, INDEX_NAME), `${name}/`, counted(pages, 'file')));
  const pageRows = [...pages]
    .sort((a, b) => compare(a.title, b.title))
    .map(({ fileName, title, opening, words, messages }) =>
      row(linkTo(fileName), title, messages > 1 ? counted(messages, 'message') : counted(words, 'word'), opening),
    );
  const main = container('main', {}, [...section('folder', folderRows), ...section('file', pageRows)]);
  const above = path.length > 0 ? path.slice(0, -1) : undefined;
  return pageStart(path.at(-1) ?? site, INDEX_STYLE, above, path.length) + markupOf(main) + PAGE_END;
}

function section(noun: string, rows: readonly Element[]): Element[] {
  return rows.length === 0 ? [] : [element('h2', {}, [counted(rows.length, noun)]), container('ul', {}, rows)];
}

function row(href: string, name: string, size: string, opening = ''): Element {
  const [link, note] = [element('a', { href }, [visible(name)]), element('small', {}, [size])];
  return element('li', {}, [link, ' ', note, ' ', opening && element('p', {}, [visible(opening)])]);
}
