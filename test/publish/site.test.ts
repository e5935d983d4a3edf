// `--format` on the command line, and the index pages of an output folder.
import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { MESSY, messyFiles, Sandbox } from '../cli/sandbox';
import { attribute, elementsOf, parseHtml, textsOf } from './readers';

const SITE = ['--out', '../site', '--format', 'html'];

const namesIn = (box: Sandbox) => Object.keys(box.contents('../site/')).map((name) => name.slice('../site/'.length));
const open = (box: Sandbox, name: string) => parseHtml(box.read(`../site/${name}`));
const linksOf = (box: Sandbox, name: string) => elementsOf(open(box, name), 'a').map((link) => attribute(link, 'href'));

test('each file gets a page, each folder an index, and each links to those above it', () => {
  const files = messyFiles('msg10.txt', 'msg9.txt', 'index', 'old/1994/a #1.txt');
  const box = new Sandbox(files);
  expect(box.run(['/S', '.', ...SITE]).status).toBe(0);
  expect(linksOf(box, 'index.html')).toEqual(['old/index.html', 'index_.html', 'msg9.txt.html', 'msg10.txt.html']);
  expect(linksOf(box, 'old/index.html')).toEqual(['../index.html', '1994/index.html']);
  expect(linksOf(box, 'old/1994/index.html')).toEqual(['../../index.html', '../index.html', 'a%20%231.txt.html']);
  expect(linksOf(box, 'old/1994/a #1.txt.html')).toEqual(['../../index.html', '../index.html', 'index.html']);
  expect(textsOf(open(box, 'old/1994/index.html'), 'li')).toEqual([
    expect.stringMatching(/^a #1\.txt 34 words The night operator said .*…$/),
  ]);
  expect(box.contents()).toEqual(files);
});

test('the indexes follow later runs and their undoing', () => {
  const box = new Sandbox(messyFiles('a.txt', 'old/b.txt'));
  box.run(['a.txt', ...SITE]);
  const first = box.contents('../site/');
  box.run(['/S', 'b.txt', ...SITE]);
  expect(linksOf(box, 'index.html')).toEqual(['old/index.html', 'a.txt.html']);
  expect(box.run(['--undo']).status).toBe(0);
  expect(box.contents('../site/')).toEqual(first);
  expect(box.run(['--undo']).status).toBe(0);
  expect(fs.existsSync(box.path('../site'))).toBe(false);
});

test("someone's own index is left alone, and that is a failure", () => {
  const box = new Sandbox({ 'a.txt': MESSY, '../site/index.html': 'My home page.' });
  expect(box.run(['.', ...SITE])).toMatchObject({ status: 3, stderr: expect.stringMatching(/did not write .*index/) });
  box.run(['--undo']);
  expect(box.contents('../site/')).toEqual({ '../site/index.html': 'My home page.' });
});

test('Markdown gets its extension and no index', () => {
  const box = new Sandbox(messyFiles('a.txt'));
  box.run(['.', '--out', '../site', '--format', 'markdown']);
  expect(namesIn(box)).toEqual(['.cfwrap-written', 'a.txt.md']);
  expect(box.read('../site/a.txt.md')).toBe(box.run(['--format', 'markdown', '-'], { input: MESSY }).stdout);
  expect(box.read('../site/a.txt.md')).toMatch(/^The night operator .* nobody should call .* street\.\n$/);
});

test('a printed page is UTF-8 whatever the capture was, and links to no index', () => {
  const box = new Sandbox({ 'a.txt': Buffer.from('\xc9\xcd\xcd\xcd\xbb\r\n\xc8\xcd\xcd\xcd\xbc\r\n', 'latin1') });
  const document = parseHtml(box.run(['--stdout', '--format', 'html', 'a.txt']).stdout);
  expect([textsOf(document, 'pre'), textsOf(document, 'a')]).toEqual([['╔═══╗\n╚═══╝'], []]);
});
