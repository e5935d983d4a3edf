// What a program written against 2.0 can rely on.
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { Sandbox } from '../cli/sandbox';
import { attempt, ROOT } from '../package/scratch';
import { RELEASE, stored, storedFor } from './release';

/** Wording and dates, and the counts that better rules may change: of these only the type is promised. */
const FREE_TO_CHANGE = ['message', 'rule', 'started', 'pattern', 'pause', 'wrap', 'blanks'];

const promised = (json: string) =>
  JSON.parse(json, (key, value) =>
    FREE_TO_CHANGE.includes(key) && value !== null ? expect.any(value.constructor) : value,
  );

function withInputs() {
  const box = new Sandbox();
  fs.cpSync(path.join(RELEASE, 'inputs'), box.folder, { recursive: true });
  return box;
}

describe("2.0's switches", () => {
  const VALUES = {
    '--since': '8-1-94',
    '--width': '40',
    '--service': 'None',
    '--encoding': 'cp437',
    '--ini': 'my.ini',
  };
  const DOS_EXAMPLES = { '/nn': '/40', '/D:date': '/D:8-1-94' };
  const switches = Array.from(stored('help.txt').matchAll(/^ {2}(\/\S+)? +(--[\w-]+)/gm), ([, dos, flag]) => ({
    dos: dos && (DOS_EXAMPLES[dos] ?? dos),
    args: flag in VALUES ? [flag, VALUES[flag]] : [flag],
  }));

  /** All that a script could notice of a run. */
  function effect(args: string[]) {
    const box = withInputs();
    box.write('my.ini', '[Services]\nSelected=Auto\n');
    const { status, stdout } = box.run(args[0] === '--undo' ? args : [...args, 'ferry.txt'], { input: 'y\n' });
    const seen = JSON.stringify({ stdout, files: box.contents() });
    return { status, seen: seen.replaceAll(path.basename(box.root), '') };
  }

  test('are all read from its help', () => expect(switches).toHaveLength(27));

  // test/cli/gui.test.ts has --gui, which needs a runtime.
  test.each(switches.filter(({ args }) => args[0] !== '--gui'))('$args is taken, as is $dos', ({ dos, args }) => {
    const long = effect(args);
    expect(long.status).toBe(args[0] === '--check' ? 1 : 0);
    if (dos) expect(effect([dos])).toEqual(long);
  });
});

test("2.0's JSON fields and exit statuses remain", () => {
  const box = withInputs();
  for (const { args, status, report } of promised(storedFor(box.folder, 'reports.json'))) {
    const now = box.run(args);
    expect({ status: now.status, report: JSON.parse(now.stdout) }, args.join(' ')).toMatchObject({ status, report });
  }
});

describe("2.0's library", () => {
  test('has its exports, and gives its fields', () => {
    const library = require(ROOT);
    const { exports, result } = promised(stored('library.json'));
    expect(Object.keys(library)).toEqual(expect.arrayContaining(exports));
    expect(library.cleanText(stored('inputs/ferry.txt'))).toMatchObject(result);
  });

  test('has its types and options: a program that uses them all compiles and runs', () => {
    const box = new Sandbox({ 'program.mts': fs.readFileSync(path.join(__dirname, 'program-for-2.0.mts')) });
    fs.mkdirSync(box.path('node_modules'));
    fs.symlinkSync(ROOT, box.path('node_modules/cfwrap'), 'junction');
    const node = (...args: string[]) => attempt(process.execPath, args, { cwd: box.folder });
    const tsc = path.join(ROOT, 'node_modules/typescript/bin/tsc');
    expect(node(tsc, '--strict', '--module', 'nodenext', 'program.mts')).toMatchObject({ status: 0, stdout: '' });
    expect(node('program.mjs')).toMatchObject({ status: 0, stdout: 'One\nTwo\n pause,pause unknown-service\n' });
  });
});
