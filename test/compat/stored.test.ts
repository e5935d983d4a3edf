import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { loadSettings } from '../../electron/settings/load';
import { Sandbox } from '../cli/sandbox';
import { RELEASE, stored, storedFor } from './release';

test("2.0's cfwrap.ini is read whole", () => {
  const { settings, warnings } = loadSettings({ ini: path.join(RELEASE, 'cfwrap.ini') });
  expect(warnings).toEqual([]);
  expect(settings).toMatchObject({
    service: 'Auto',
    computerMark: '5BCE-98F7',
    width: 64,
    maxAdjacentBlankLines: 1,
    leaders: ['>>', '>', '|>', '->', ':', '|', '::'],
    oneSpaceWords: ['Mr.', 'Ms.', 'Mrs.', 'Dr.', 'etc.', 'Ste.'],
    programStartChars: '#;',
  });
});

test("2.0's cfwrap.ini is found in its place, its rule and exclusions apply, and it is left as it is", () => {
  const box = new Sandbox({ 'lamp.txt': stored('inputs/lamp.txt'), 'mail.qwx': 'Text\n', 'table.csv': 'Text\n' });
  box.writeSettings(stored('cfwrap.ini'));
  expect(box.json(['*']).files).toMatchObject([
    { status: 'changed', services: ['Lamplighter'], changes: { pause: 7 } },
    { reason: 'excluded' },
    { reason: 'excluded' },
  ]);
  expect(box.read('../home/config/cfwrap/cfwrap.ini')).toBe(stored('cfwrap.ini'));
});

function withHistory() {
  const box = new Sandbox();
  fs.cpSync(path.join(RELEASE, 'captures'), box.folder, { recursive: true });
  fs.mkdirSync(box.history, { recursive: true });
  for (const name of fs.readdirSync(path.join(RELEASE, 'history'))) {
    fs.writeFileSync(path.join(box.history, name), storedFor(box.folder, `history/${name}`));
  }
  return box;
}

test("2.0's runs are undone in turn, after a run of this release", () => {
  const box = withHistory();
  box.write('new.txt', stored('inputs/ferry.txt'));
  box.run(['new.txt']);
  expect(box.outcomes(['--undo'])).toEqual({ 'new.txt': 'restored' });
  expect(box.outcomes(['--undo'])).toEqual({ 'lamp.txt': 'restored' });
  expect(box.outcomes(['--undo'])).toEqual({ 'FERRY.TXT': 'restored', 'café.txt': 'restored' });
  expect(box.contents()).toEqual({
    'new.txt': stored('inputs/ferry.txt'),
    'lamp.txt': stored('captures/lamp.bak'),
    'FERRY.TXT': stored('captures/FERRY.BAK'),
    'café.txt': stored('captures/café.bak'),
  });
});

test("2.0's fingerprints still tell an edit of the same length", () => {
  const box = withHistory();
  const edited = box.read('lamp.txt').replace('e', 'E');
  box.write('lamp.txt', edited);
  expect(box.run(['--undo']).status).toBe(3);
  expect(box.read('lamp.txt')).toBe(edited);
});
