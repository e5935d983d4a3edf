// Layout as `pre`, with the measures by which the style sheet fits it to a screen.
import { eastAsianWidth } from 'get-east-asian-width';
import type { Element } from 'hast';
import type { Layout, Row } from '../parts';
import { styleOf } from './colours';
import { element, type Content } from './elements';

const TAB_STOP = 8;
/** So many columns fit on any phone. Wider layout may scroll, and so must be within the keyboard's reach. */
const COLUMNS_THAT_FIT = 36;
/** Box lines and blocks, which join up only if the rows touch. */
const DRAWING = /[\u2500-\u259f]/;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

export function preOf({ kind, rows, message }: Layout, id?: string): Element {
  const texts = rows.map((row) => row.text).filter((text) => text.trim() !== '');
  const hasColours = rows.some((row) => row.colours?.length);
  const hasWords = texts.some((text) => LETTER_OR_DIGIT.test(text));
  const isRule = texts.length === 1 && !hasWords && !hasColours;
  const isPicture = !message && (kind === 'art' || !hasWords);
  const classes = {
    message,
    screen: hasColours,
    drawn: hasColours || isPicture || texts.some((text) => DRAWING.test(text)),
    picture: isPicture && !isRule,
    rule: isRule,
  };
  const className = Object.entries(classes).flatMap(([name, holds]) => (holds ? name : []));
  const columns = texts.reduce((most, text) => Math.max(most, columnsOf(text.trimEnd())), 1);
  const margin = texts.reduce((least, text) => Math.min(least, columnsOf(/^[ \t]*/.exec(text)![0])), columns - 1);
  const contents = rows.flatMap((row, at) => [
    at > 0 && '\n',
    ...(hasColours ? painted(row) : stressed(row, message?.subject)),
  ]);
  return element(
    'pre',
    {
      id,
      className: className.length > 0 ? className : undefined,
      style: `--columns:${columns}${margin > 0 && !hasColours ? `;--margin:${margin}` : ''}`,
      tabIndex: columns > COLUMNS_THAT_FIT && !isRule ? 0 : undefined,
    },
    [element('code', {}, contents)],
  );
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
