import { describe, expect, test } from 'vitest';
import { cleanedForm, isWindows, MESSY, numberedFiles, Sandbox } from './sandbox';

/** Each file is wholly old, or wholly new with a whole backup. Returns how many are new. */
function expectNothingLost(box: Sandbox, originals: Record<string, string>) {
  const now = box.contents();
  const backups = Object.entries(now).filter(([name]) => name.endsWith('.bak'));
  let cleaned = 0;
  for (const [name, original] of Object.entries(originals)) {
    const own = backups.filter(([backup]) => backup.startsWith(name.replace('.txt', ''))).map(([, text]) => text);
    expect(own.filter((text) => text !== original)).toEqual([]);
    if (now[name] === original) continue;
    expect(now[name]).toBe(cleanedForm(original));
    expect(own).not.toEqual([]);
    cleaned++;
  }
  return cleaned;
}

const tempFiles = (box: Sandbox) => Object.keys(box.contents()).filter((name) => name.endsWith('.tmp'));

describe.skipIf(isWindows)('a run that is killed', () => {
  test('at each system call of a save loses nothing, and the next run finishes the job', () => {
    const originals = numberedFiles(2);
    const seen = new Set<number>();
    for (let nth = 1, killed = true; killed; nth++) {
      const box = new Sandbox(originals);
      const { signal, stderr } = box.run(['.'], { sabotage: [{ call: 'any', on: 'files', nth, signal: 'SIGKILL' }] });
      expect(['SIGKILL', null], stderr).toContain(signal);
      killed = signal !== null;
      seen.add(expectNothingLost(box, originals));
      expect(box.run(['.']).status).toBe(0);
      expect(expectNothingLost(box, originals)).toBe(2);
      expect(tempFiles(box)).toEqual([]);
    }
    expect(seen).toEqual(new Set([0, 1, 2]));
  });

  test.each([
    ['linkSync', 1],
    ['linkSync', 50],
    ['renameSync', 2],
    ['renameSync', 45],
    ['renameSync', 120],
    ['renameSync', 199],
  ])('on all cores, at %s number %i, loses nothing and can be undone', (call, nth) => {
    const originals = numberedFiles(200, 120);
    const box = new Sandbox(originals);
    const { signal, stderr } = box.run(['.'], { sabotage: [{ call, nth, signal: 'SIGKILL' }] });
    expect(signal, stderr).toBe('SIGKILL');
    expect(expectNothingLost(box, originals)).toBeLessThan(200);
    expect(box.run(['--undo']).status).toBe(0);
    expect(box.contents()).toMatchObject(originals);
  });
});

describe.skipIf(isWindows)('an unattended run that is interrupted', () => {
  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('by %s stops tidily and reports every file', (signal) => {
    const originals = numberedFiles(400, 60);
    const box = new Sandbox(originals);
    const report = box.json(['.'], { sabotage: [{ call: 'renameSync', nth: 40, signal }] });
    expect(report).toMatchObject({ status: 130, stopped: true });
    expect(report.files).toHaveLength(400);
    expect(report.files.at(-1).reason).toBe('stopped');
    expect(expectNothingLost(box, originals)).toBe(report.totals.changed);
    expect(tempFiles(box)).toEqual([]);
  });

  test('in the middle of a large file leaves it whole', () => {
    const large = `${MESSY}\n`.repeat(20_000);
    const box = new Sandbox({ 'large.txt': large });
    const sabotage = [{ call: 'writeSync', on: '\\.tmp$', nth: 2, signal: 'SIGINT', pause: 20 }];
    expect(box.run(['large.txt'], { sabotage }).status).toBe(130);
    expect(box.contents()).toEqual({ 'large.txt': large });
  });
});

test('runs at once on one folder never overwrite a backup', async () => {
  // Every pair of files competes for the same backup names, and two of the runs for the same files.
  const originals = Object.fromEntries(
    Object.entries(numberedFiles(150)).flatMap(([name, text]) => [
      [name, text],
      [name.replace('.txt', '.cap'), `Twin of ${text}`],
    ]),
  );
  const box = new Sandbox(originals);
  await Promise.all(['*.txt', '*.cap', '*.txt'].map((name) => box.start([name]).status));

  const now = box.contents();
  const backups = new Set(Object.keys(now).flatMap((name) => (name.endsWith('.bak') ? [now[name]] : [])));
  expect(backups).toEqual(new Set(Object.values(originals)));
  for (const [name, text] of Object.entries(originals)) expect(now[name]).toBe(cleanedForm(text));
  expect(tempFiles(box)).toEqual([]);
});
