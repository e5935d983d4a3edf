import fc from 'fast-check';
import { expect, test } from 'vitest';
import { clean } from '../../shared/engine';
import { indexPage } from '../../shared/engine/publish';
import { defaultCleanOptions } from '../../shared/settings';
import { attribute, elementsOf, markdownOf, pageOf, parseHtml, readMarkdown, textOf, textsOf } from './readers';

const RUNS = { seed: 1994, numRuns: 300 };

// prettier-ignore
const MARKUP = [
  '<script>alert(1)</script>', '</pre>', '</title>', '</style>', '<!--', '<img', 'src=x', '"onload="x', "'", '&amp;', '&#60;', '&',
  '<http://example.org>', '<26@example.org>', '[link](x)', '![a](b)', '[ref]:', '*bold*', '_under_', '**', '`code`', '```', '~~~', '\\', '\\*', '#', '##',
  '---', '===', '+', '-', '1.', '7)', '|', 'javascript:x', '..', '%2e', '?q', 'é', '😀',
];
const PLAIN = 'the modem would not answer until we had moved it to another line and then all was well again'.split(' ');

const word = fc.oneof({ arbitrary: fc.constantFrom(...PLAIN), weight: 6 }, fc.constantFrom(...MARKUP));
const words = (minLength: number, maxLength: number) =>
  fc.array(word, { minLength, maxLength, size: 'max' }).map((each) => each.join(' '));
const lines = (line: fc.Arbitrary<string>) =>
  fc.array(line, { minLength: 1, maxLength: 4 }).map((all) => all.join('\n'));
const led = (...leads: string[]) => fc.tuple(fc.constantFrom(...leads), words(1, 22)).map((parts) => parts.join(''));

const block = fc.oneof(
  lines(words(11, 16)),
  lines(words(1, 3)),
  lines(led('> ', '> > ', ' JD> ', ' JD>> ', '> 1. ')),
  lines(led('* ', '  - ', 'o ', '1. ', '2. ', '9) ', '10) ', '    3. ', '(a) ')),
  lines(fc.tuple(word, word, word).map((cells) => cells.map((cell) => cell.padEnd(28)).join(''))),
  fc.tuple(word, words(9, 9), words(9, 9)).map(([term, a, b]) => `${term.padEnd(17)} ${a}\n${' '.repeat(18)}${b}`),
  fc.tuple(words(1, 3), words(1, 5)).map(([who, what]) => `Msg#: 12\nFrom: ${who}\nSubj: ${what}`),
  words(1, 4).map((text) => `\x1b[1;33m${text}\x1b[44m      ${text}\x1b[0m`),
);
const capture = fc
  .array(fc.tuple(block, fc.constantFrom('\n', '\n\n', '\n\n\n')), { minLength: 1, maxLength: 8 })
  .map((blocks) => blocks.flat().join(''));
const name = fc
  .array(fc.constantFrom(...MARKUP.map((each) => each.replaceAll('/', '')), 'a', ' '), { minLength: 1, maxLength: 4 })
  .map((parts) => `x${parts.join('')}x`);

/** Without the initials of a quote, which the text has on every line and a page only once. */
const wordsIn = (text: string) => (text.match(/[\p{L}\p{N}]+/gu) ?? []).filter((each) => each !== 'JD');
/** Without what stands for structure in text: blanks, leaders, bullets, and the marks after numbers. */
const marksIn = (text: string) => text.replace(/JD|[\s>|*.)-]/g, '');
const cleaned = (text: string) => Buffer.from(clean(Buffer.from(text), defaultCleanOptions()).output).toString();

// prettier-ignore
const OWN_TAGS = new Set([
  'html', 'head', 'meta', 'title', 'style', 'body', 'header', 'h1', 'h2', 'nav', 'details', 'summary', 'a', 'main', 'p', 'pre',
  'code', 'br', 'span', 'b', 'small', 'blockquote', 'cite', 'ul', 'ol', 'li', 'dl', 'dt', 'dd',
]);
const OWN_ATTRIBUTES = /^(?:lang|charset|http-equiv|name|content|class|id|style|tabindex|href|open|aria-label)$/;

function parseInert(html: string) {
  const document = parseHtml(html);
  for (const { tagName, attrs } of elementsOf(document)) {
    expect(OWN_TAGS).toContain(tagName);
    for (const each of attrs) expect(each.name).toMatch(OWN_ATTRIBUTES);
  }
  return document;
}

test("a page holds the text's words and marks, and neither they nor its name are markup", () => {
  const property = fc.property(capture, name, (text, title) => {
    const document = parseInert(pageOf(text, { title, folders: [title] }));
    const [shown = ''] = textsOf(document, 'main');
    expect(wordsIn(shown)).toEqual(wordsIn(cleaned(text)));
    expect(marksIn(shown)).toBe(marksIn(cleaned(text)));
    expect([...textsOf(document, 'title'), ...textsOf(document, 'h1')]).toEqual([title, title]);
    const anchors = elementsOf(document).map((each) => `#${attribute(each, 'id')}`);
    for (const link of elementsOf(document, 'a')) {
      expect(['../index.html', 'index.html', ...anchors]).toContain(attribute(link, 'href'));
    }
  });
  fc.assert(property, RUNS);
});

test("Markdown renders to the text's words and marks, and none of them is markup", () => {
  const property = fc.property(capture, (text) => {
    const { text: shown, types } = readMarkdown(markdownOf(text));
    expect(wordsIn(shown)).toEqual(wordsIn(cleaned(text)));
    expect(marksIn(shown)).toBe(marksIn(cleaned(text)));
    const own = ['document', 'paragraph', 'text', 'strong', 'linebreak', 'code_block', 'block_quote', 'list', 'item'];
    expect(own).toEqual(expect.arrayContaining([...types]));
  });
  fc.assert(property, RUNS);
});

test('an index shows any name as it is, and its link leads to just that file', () => {
  const property = fc.property(name, words(1, 8), (title, opening) => {
    const pages = [{ fileName: `${title}.html`, title, opening, words: 1, messages: 0 }];
    const document = parseInert(indexPage({ site: title, path: [], folders: [{ name: title, pages: 1 }], pages }));
    expect([...textsOf(document, 'a'), ...textsOf(document, 'p')]).toEqual([`${title}/`, title, opening]);
    const targets = elementsOf(document, 'a').map((link) => new URL(attribute(link, 'href')!, 'file:///site/'));
    expect(targets.map((url) => url.protocol + decodeURIComponent(url.pathname))).toEqual([
      `file:/site/${title}/index.html`,
      `file:/site/${title}.html`,
    ]);
  });
  fc.assert(property, RUNS);
});

test('no byte makes a page invalid, or gets into it as a control code', () => {
  const noise = fc.string({ unit: 'binary-ascii', maxLength: 200, size: 'max' });
  const property = fc.property(noise, noise, (text, title) => {
    const options = { keepCodes: true, asText: true };
    const shown = textOf(parseInert(pageOf(text, { title }, options))) + markdownOf(text, options);
    expect(shown).not.toMatch(/[^\P{Cc}\t\n]/u);
  });
  fc.assert(property, RUNS);
});
