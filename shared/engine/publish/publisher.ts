import { createCleaner } from '../cleaner';
import type { CleanOptions } from '../options';
import type { Summary } from '../report';
import { HtmlWriter } from './html/page';
import { MarkdownWriter } from './markdown';
import { Outline } from './outline';
import { FactFinder } from './page-facts';
import type { PageFacts } from './parts';

export interface PageOptions {
  format: 'html' | 'markdown';
  /** The heading of an HTML page, such as the capture's name. */
  title: string;
  /** The folders from the top index down to an HTML page, which then links to the index of each. */
  folders?: readonly string[];
}

export interface Published extends Summary {
  page: PageFacts;
}

export interface Publisher {
  /** The chunk is copied. How the input is cut into chunks has no effect on the result. */
  push(chunk: Uint8Array): void;
  end(): Published;
}

/** Text is handed on in pieces of this length, so nothing of a short page is out before its audit has passed. */
const PIECE_LENGTH = 256 * 1024;

/** Cleans a stream as `createCleaner` does, and writes its blocks as a page. The summary is that of the text. */
export function createPublisher(options: CleanOptions, page: PageOptions, write: (text: string) => void): Publisher {
  if (!['html', 'markdown'].includes(page?.format)) throw new RangeError('The format must be html or markdown.');
  if (typeof page.title !== 'string') throw new TypeError('The title must be a string.');
  let piece = '';
  const gather = (text: string): void => {
    piece += text;
    if (piece.length < PIECE_LENGTH) return;
    write(piece);
    piece = '';
  };
  const isHtml = page.format === 'html';
  const writer = isHtml ? new HtmlWriter(gather, page.title, page.folders) : new MarkdownWriter(gather);
  const facts = new FactFinder();
  const outline = new Outline((part) => {
    facts.addPart(part);
    writer.add(part);
  });
  // A page is UTF-8, so a guessed code page becomes final and must be a doubt.
  const cleaner = createCleaner(
    { ...options, toUtf8: true },
    {
      write: () => {},
      block: (block) => {
        facts.addBlock(block);
        outline.add(block);
      },
      wantsColours: isHtml,
    },
  );
  return {
    push: (chunk) => cleaner.push(chunk),
    end: () => {
      const summary = cleaner.end();
      outline.end();
      writer.end();
      if (piece !== '') write(piece);
      return { ...summary, page: facts.end(page.title) };
    },
  };
}

/** Publishes a whole text. */
export function publish(input: Uint8Array, options: CleanOptions, page: PageOptions): Published & { output: string } {
  let output = '';
  const publisher = createPublisher(options, page, (text) => (output += text));
  publisher.push(input);
  return { ...publisher.end(), output };
}
