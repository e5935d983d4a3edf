// What a page is made of. The outline builds these from the engine's blocks, and each format only writes them down.
import type { ColourRun, LayoutKind } from '../document';

export type Part = Paragraph | Layout | List | Terms | Quote;

export interface Paragraph {
  type: 'paragraph';
  /** More than one where the writer ended short lines, as in a greeting. */
  lines: string[];
}

export interface Layout {
  type: 'layout';
  kind: LayoutKind;
  rows: Row[];
  /** Set if it is the head of a message. */
  message?: Message;
}

export interface Row {
  text: string;
  colours?: readonly ColourRun[];
}

export interface List {
  type: 'list';
  items: Item[];
}

export interface Item {
  /** Its bullet or number, as typed. */
  marker: string;
  text: string;
  indent: number;
  sublist?: List;
}

/** Hanging paragraphs. */
export interface Terms {
  type: 'terms';
  entries: { term: string; text: string }[];
}

export interface Quote {
  type: 'quote';
  /** A leader that says more than that this is a quote, such as `JD>`. Otherwise empty. */
  label: string;
  parts: Part[];
}

/** What the head of a message says, as far as it does. */
export type Message = Partial<Record<'number' | 'writer' | 'subject' | 'date', string>>;

/** Writes one format, a part at a time. */
export interface PageWriter {
  add(part: Part): void;
  end(): void;
}

/** What the index of a folder says of a page. */
export interface PageFacts {
  /** The name of the capture. */
  title: string;
  /** Its first words. */
  opening: string;
  words: number;
  messages: number;
}
