// Layout as `pre`, with the measures by which the style sheet fits it to a screen.
import { eastAsianWidth } from 'get-east-asian-width';
import type { Element } from 'hast';
import type { Layout, Row } from '../parts';
import { isPlainWords, isQuoted, isRule, LETTER_OR_DIGIT } from '../shapes';
import { styleOf } from './colours';
import { element, type Content } from './elements';

const TAB_STOP = 8;
/** So many columns fit on any phone. Wider layout may scroll, and so must be within the keyboard's reach. */
const COLUMNS_THAT_FIT = 36;
/** How much longer or shorter than its title an underline may be. */
const UNDERLINE_SLACK = 6;
/** Box lines and blocks, which join up only if the rows touch. */
const DRAWING = /[\u2500-\u259f]/;

export function preOf(layout: Layout, id?: string): Element {
  const { rows, message } = layout;
  const texts = rows.map((row) => row.text.trimEnd()).filter((text) => text !== '');
  const looks = looksOf(layout, texts);
  const columns = texts.reduce((most, text) => Math.max(most, columnsOf(text)), 1);
  const margin = texts.reduce((least, text) => Math.min(least, indentOf(text)), columns - 1);
  const contents = rows.flatMap((row, at): Content[] => {
    const lineEnd = at < rows.length - 1 && '\n';
    if (looks.folds && columns > COLUMNS_THAT_FIT) return [foldable(row, lineEnd)];
    return [...(looks.screen ? painted(row) : stressed(row, message?.subject)), lineEnd];
  });
  const className = Object.entries(looks).flatMap(([name, holds]) => (holds ? name : []));
  const properties = {
    id,
    className: className.length > 0 ? className : undefined,
    style: `--columns:${columns}${margin > 0 && !looks.screen ? `;--margin:${margin}` : ''}`,
    tabIndex: columns > COLUMNS_THAT_FIT && !looks.rule && !looks.folds ? 0 : undefined,
  };
  return element('pre', properties, [element('code', {}, contents)]);
}

type Look = 'message' | 'screen' | 'drawn' | 'picture' | 'rule' | 'title' | 'quoted' | 'folds';

/** The classes of the style sheet. `texts` are the rows that are not blank. */
function looksOf({ kind, rows, message }: Layout, texts: readonly string[]): Record<Look, boolean> {
  const screen = rows.some((row) => row.colours?.length);
  const isText = !screen && !message;
  const worded = texts.filter((text) => !isRule(text));
  const rule = isText && worded.length === 0;
  const picture = !message && !rule && (kind === 'art' || !texts.some((text) => LETTER_OR_DIGIT.test(text)));
  const isPlain = isText && !rule && worded.every(isPlainWords);
  const title = isPlain && worded.length === 1 && isUnderline(texts[texts.indexOf(worded[0]!) + 1], worded[0]!);
  return {
    message: message !== undefined,
    screen,
    drawn: screen || picture || texts.some((text) => DRAWING.test(text)),
    picture: picture && !title,
    rule,
    title,
    quoted: isText && texts.every(isQuoted),
    folds: isPlain && (kind === 'layout' || title),
  };
}

function isUnderline(rule: string | undefined, title: string): boolean {
  return rule !== undefined && Math.abs(rule.trim().length - title.trim().length) <= UNDERLINE_SLACK;
}

/** A row without columns loses nothing if a narrow screen folds it under its own start. A rule is cut off instead. */
function foldable({ text }: Row, lineEnd: Content): Element {
  const indent = indentOf(text);
  const properties = {
    className: isRule(text) ? ['cut'] : undefined,
    style: indent > 0 ? `--indent:${indent}` : undefined,
  };
  return element('span', properties, [text, lineEnd]);
}

function indentOf(text: string): number {
  return columnsOf(/^[ \t]*/.exec(text)![0]);
}

function painted({ text, colours = [] }: Row): Content[] {
  const contents: Content[] = [];
  let at = 0;
  for (const { start, end, pen } of colours) {
    const piece = text.slice(Math.max(at, start), end);
    if (piece === '') continue;
    contents.push(
      text.slice(at, start),
      element('span', { style: styleOf(pen, LETTER_OR_DIGIT.test(piece)) }, [piece]),
    );
    at = end;
  }
  return [...contents, text.slice(at)];
}

function stressed({ text }: Row, subject: string | undefined): Content[] {
  const start = subject ? text.indexOf(subject, text.indexOf(':')) : -1;
  if (!subject || start < 0 || !/:\s*$/.test(text.slice(0, start))) return [text];
  return [text.slice(0, start), element('b', {}, [subject]), text.slice(start + subject.length)];
}

function columnsOf(text: string): number {
  if (!/[^ -~]/.test(text)) return text.length;
  let columns = 0;
  for (const character of text) {
    columns += character === '\t' ? TAB_STOP - (columns % TAB_STOP) : eastAsianWidth(character.codePointAt(0)!);
  }
  return columns;
}
