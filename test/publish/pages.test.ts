import { describe, expect, test } from 'vitest';
import { createPublisher, type PageOptions, publish } from '../../shared/engine/publish';
import { findHeads } from '../../shared/engine/publish/message-heads';
import { defaultCleanOptions } from '../../shared/settings';
import { BOARD, BOX, COLOURED, LIST, PROSE, QUOTES, TABLE } from './captures';
import { attribute, elementsOf, markdownOf, pageOf, parseHtml, textOf, textsOf } from './readers';

const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();
const mainOf = (text: string) => elementsOf(parseHtml(pageOf(`${text}\n`)), 'main')[0];

describe('HTML', () => {
  test('prose is one line to reflow, and layout keeps its columns', () => {
    const main = mainOf(`${PROSE}\n\n${TABLE}\n\n${PROSE}\n\n${BOX}`);
    expect(textsOf(main, 'p')).toEqual([oneLine(PROSE), oneLine(PROSE)]);
    expect(textsOf(main, 'pre')).toEqual([TABLE, BOX]);
  });

  test('quotes nest, and their initials stand once', () => {
    const [outer, inner] = textsOf(mainOf(QUOTES), 'blockquote').map(oneLine);
    expect(inner).toMatch(/^Has anyone .* for good\?$/);
    expect(outer).toMatch(/^JD> Has anyone [^>]* this time\.$/);
  });

  test("a list is a list, with its writer's own numbers", () => {
    const [list] = elementsOf(mainOf(LIST.replace('2.', '7.')), 'ol');
    expect(textsOf(list, 'li').map((item) => item.slice(0, 7))).toEqual(['1. Swit', '7. Dial']);
  });

  test('layout has its colours, with words light enough to read', () => {
    const spans = elementsOf(mainOf(COLOURED), 'span').map((span) => [textOf(span).trim(), attribute(span, 'style')]);
    expect(spans).toEqual([
      ['[F]', 'color:#7373d0'],
      ['Files', 'color:#ffff55'],
      ['[M]', 'color:#000000;background:#00aaaa'],
    ]);
  });

  test('each message has an anchor, and a line in the contents', () => {
    const document = parseHtml(pageOf(BOARD));
    const links = elementsOf(elementsOf(document, 'details')[0], 'a');
    expect(links.map((link) => oneLine(textOf(link)))).toEqual([
      '101 The second line Ann Marsh 03-14-93 21:01',
      '102 Re: The second line Bo <Keel> 03-14-93 21:02',
      '103 Where to look Cy Tiller 03-14-93 21:03',
    ]);
    const targetOf = (href?: string) => elementsOf(document).find((each) => `#${attribute(each, 'id')}` === href)!;
    const heads = links.map((link) => textOf(targetOf(attribute(link, 'href'))).slice(0, 9));
    expect(heads).toEqual(['Msg#: 101', 'Msg#: 102', 'Msg#: 103']);
  });

  test('a message without a subject is listed by its first words', () => {
    const head = 'From: Ann\nDate: 03-14-93\n\n';
    const links = elementsOf(elementsOf(parseHtml(pageOf(`${head}${PROSE}\n\n${head}`)), 'details')[0], 'b');
    expect(links.map(textOf)).toEqual(['“The night operator said that the second line…”', 'No subject']);
  });

  test('a title stays with its underline', () => {
    expect(textsOf(mainOf(`What happened next:\n-------------------\n\n${PROSE}`), 'pre')).toEqual([
      'What happened next:\n-------------------',
    ]);
  });

  test('a text without messages has no contents', () => {
    expect(elementsOf(parseHtml(pageOf(PROSE)), 'nav')).toEqual([]);
  });
});

describe('the head of a message', () => {
  test.each([
    [
      '#: 5120 S3/Modems\n    02-Mar-92  10:11:12\nSb: #Line noise\nFm: Ann Marsh 70000,11\nTo: All',
      { number: '5120', date: '02-Mar-92', subject: '#Line noise', writer: 'Ann Marsh 70000,11' },
    ],
    [
      'Category 2,  Topic 9\nMessage 44       Mon Mar 02, 1992\nA.MARSH [Ann]            at 10:11 EST',
      { number: '44', date: 'Mar 02, 1992', writer: 'A.MARSH [Ann]' },
    ],
    [
      '7310 2-MAR 10:11 Modems\n     RE: Line noise\n     From: AMARSH To: KEEL',
      { number: '7310', date: '2-MAR', subject: 'Line noise', writer: 'AMARSH' },
    ],
    [
      'Date: 03-02-92 (10:11)        Number: 88\n  To: ALL                    Refer#: 80\nFrom: ANN MARSH                Read: NO\nSubj: NOISE                    Conf: (2) Modems',
      { number: '88', date: '03-02-92 (10:11)', subject: 'NOISE', writer: 'ANN MARSH' },
    ],
    [
      'From ann Mon Mar  2 10:11:12 1992\nFrom: ann@harbour (Ann Marsh)\nReferences: <1@a>\n  <2@b>\nSubject: Re: Line noise\nDate: 2 Mar 92 10:11 GMT',
      { date: '2 Mar 92 10:11 GMT', subject: 'Re: Line noise', writer: 'ann@harbour (Ann Marsh)' },
    ],
    [
      '12/40: Line noise\nName: Ann #7\nDate: Mon Mar 02 10:11:12 1992',
      { number: '12', date: 'Mon Mar 02 10:11:12 1992', subject: 'Line noise', writer: 'Ann #7' },
    ],
  ])('%j', (head, message) => {
    const lines = head.split('\n');
    expect(findHeads(['See you there.', ...lines, 'Hello all,'])).toEqual([
      { start: 1, end: lines.length + 1, message },
    ]);
  });

  test.each([
    ['a quoted one', '> From: Ann Marsh\n> Date: 03-02-92\n>  Subj: Noise'],
    ["a book's entry", 'Title: The Long Wire\nAuthor: Ann Marsh'],
    ['a sentence', 'Here is where I got it from: a friend, on 03-02-92.'],
  ])('is not %s', (_, text) => {
    expect(findHeads(text.split('\n'))).toEqual([]);
  });
});

describe('Markdown', () => {
  test('has paragraphs, lists and fences', () => {
    const items = LIST.split(/\n(?=2)/).map(oneLine);
    expect(markdownOf(`${PROSE}\n\n${LIST}\n\n${TABLE}\n`)).toBe(
      `${oneLine(PROSE)}\n\n${items.join('\n')}\n\n\`\`\`\n${TABLE}\n\`\`\`\n`,
    );
  });

  test('nests quotes', () => {
    expect(markdownOf(`${QUOTES}\n`)).toMatch(/^> JD>\n>\n> > Has anyone .*\n>\n> I tried .*\n$/);
  });
});

describe.each(['html', 'markdown'] as const)('as a stream, %s', (format) => {
  const options = defaultCleanOptions();

  test('does not depend on the chunks', () => {
    let output = '';
    const publisher = createPublisher(options, { format, title: 'log.txt' }, (text) => (output += text));
    for (const byte of Buffer.from(BOARD)) publisher.push(Uint8Array.of(byte));
    expect(publisher.end().page).toMatchObject({ messages: 3, opening: expect.stringContaining('HARBOUR BOARD') });
    expect(output).toBe(pageOf(BOARD, { format }));
  });

  test('hands on a long text before its end', () => {
    let written = 0;
    const publisher = createPublisher(options, { format, title: '' }, (text) => (written += text.length));
    for (let count = 0; count < 4000; count++) publisher.push(Buffer.from(`${BOARD}\n`));
    const early = written;
    expect(publisher.end().page.messages).toBe(12_000);
    expect(early / written).toBeGreaterThan(0.7);
  });
});

test.each(['-', ' ', '.', 'a ', '> ', 'From: ', '[', '- '])('a long run of %j cannot hang a writer', (piece) => {
  const lines = [70, 280, 100_000].map((length) => `${piece.repeat(length / piece.length)}x`);
  const text = lines.map((line) => `From: Ann\n${line}\nDate: 1-2-93\n\nTitle\n${line}\n\n`).join('');
  for (const output of [textOf(mainOf(text)), markdownOf(text)]) expect(output.match(/Title/g)).toHaveLength(3);
});

test('the choices of a review hold in a page', () => {
  const choices = [{ action: 'edit', lines: { start: 0, end: 3 }, text: ['Typed by hand.'] }] as const;
  expect(textsOf(parseHtml(pageOf(`${PROSE}\n`, {}, { choices })), 'p').map(oneLine)).toEqual(['Typed by hand.']);
});

test('an unknown format is refused', () => {
  expect(() => pageOf(PROSE, { format: 'pdf' as PageOptions['format'] })).toThrow('html or markdown');
});

test('a guessed code page is a doubt, since a page makes it final', () => {
  const { doubts } = publish(Buffer.from('We met at the caf\x82.\n', 'latin1'), defaultCleanOptions(), {
    format: 'html',
    title: 'note',
  });
  expect(doubts).toMatchObject([{ line: 1, kind: 'encoding' }]);
});
