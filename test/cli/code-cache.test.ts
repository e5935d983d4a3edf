import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cacheIn } from '../../electron/cli/code-cache';
import { PROGRAM, Sandbox } from './sandbox';

describe('the stored bytecode', () => {
  test('fits the Node that built it', () => {
    const check = `const { readFileSync } = require('fs');
      const script = new (require('vm').Script)(readFileSync(process.argv[1], 'utf8'), { cachedData: readFileSync(process.argv[2]) });
      console.log(script.cachedDataRejected);`;
    const folder = dirname(PROGRAM);
    const { stdout } = new Sandbox().exec(process.execPath, ['-e', check, join(folder, 'program.js'), cacheIn(folder)]);
    expect(stdout.trim()).toBe('false');
  });

  test.each([
    ['missing', (cache) => fs.rmSync(cache)],
    ['cut short', (cache) => fs.truncateSync(cache, 5000)],
    ['no bytecode at all', (cache) => fs.writeFileSync(cache, 'something else')],
  ])('is done without when it is %s', (_, damage) => {
    const box = new Sandbox();
    const installed = join(box.root, 'package', 'dist', 'cli');
    fs.cpSync(dirname(PROGRAM), installed, { recursive: true });
    damage(cacheIn(installed));
    fs.writeFileSync(box.path('a.txt'), 'One.\n--More--\nTwo.\n');
    expect(box.exec(process.execPath, [join(installed, 'cfwrap.js'), '--stdout', 'a.txt'])).toMatchObject({
      status: 0,
      stdout: 'One.\nTwo.\n',
    });
  });
});
