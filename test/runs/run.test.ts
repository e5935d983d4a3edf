// What only the window asks of a run. The rest is tested through the command line.
import * as fs from 'node:fs';
import { resolve } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { readWhole } from '../../electron/files/read';
import { scan } from '../../electron/files/scan';
import { StopSignal } from '../../electron/files/stop-signal';
import { createCrew } from '../../electron/runs/crew';
import { RunRecord } from '../../electron/runs/history';
import { OutputFolder } from '../../electron/runs/output-folder';
import { runFiles } from '../../electron/runs/run';
import { findOriginal, undoFile, undoRun } from '../../electron/runs/undo';
import { clean } from '../../shared/engine';
import { defaultCleanOptions } from '../../shared/settings';
import { CLEANED, cleanedForm, MESSY, messyFiles, numberedFiles, Sandbox } from '../cli/sandbox';

async function setUp(files: Record<string, string>, workerScript = resolve('dist/cli/worker.js')) {
  const box = new Sandbox(files);
  vi.stubEnv('XDG_STATE_HOME', box.env.XDG_STATE_HOME);
  const crew = createCrew({ workerScript, useThisThread: false });
  onTestFinished(() => crew.close());
  const options = defaultCleanOptions();
  const plan = { task: 'save' as const, options, backup: true, keepDate: false, crew, record: new RunRecord() };
  return { box, plan, items: await scan(['.'], { cwd: box.folder, recursive: false, excludedExtensions: [] }) };
}

test('worker threads clean many files, which are reported in order with rising progress', async () => {
  const files = numberedFiles(300);
  const { box, plan, items } = await setUp(files);
  const reported: string[] = [];
  const done: number[] = [];
  await runFiles(items, plan, {
    onFile: ({ path }) => reported.push(path),
    onProgress: ({ bytesDone, bytesTotal }) => done.push(bytesDone / bytesTotal),
  });
  expect(reported).toEqual(Object.keys(files).map((name) => box.path(name)));
  expect(done).toEqual(done.toSorted((a, b) => a - b));
  expect(done.at(-1)).toBe(1);
  for (const [name, text] of Object.entries(files)) expect(box.read(name)).toBe(cleanedForm(text));
});

test('what is saved is what was previewed, choices included, or nothing', async () => {
  const { box, plan, items } = await setUp(messyFiles('a.txt', 'b.txt'));
  const options = defaultCleanOptions({ choices: [{ action: 'reject', kind: 'wrap' }] });
  const { bytes, fingerprint } = await readWhole(box.path('a.txt'));
  const previewed = Buffer.from(clean(bytes, options).output).toString();
  box.write('b.txt', MESSY.replace('night', 'light'));
  const { files } = await runFiles(
    items.map((item) => ({ ...item, options, expect: fingerprint })),
    plan,
  );
  expect(files).toMatchObject([{ status: 'changed' }, { status: 'failed', reason: 'changed-on-disk' }]);
  expect([MESSY, CLEANED]).not.toContain(previewed);
  expect(box.contents()).toEqual({ 'a.txt': previewed, 'a.bak': MESSY, 'b.txt': MESSY.replace('night', 'light') });
});

test('Save As leaves the original alone, read-only or not, and backs up a file that it replaces', async () => {
  const { box, plan, items } = await setUp({ 'a.txt': MESSY, 'b.txt': CLEANED });
  fs.chmodSync(box.path('a.txt'), 0o444);
  box.write('taken.txt', 'precious');
  const targets = [box.path('new.txt'), box.path('taken.txt')];
  await runFiles(
    items.map((item, index) => ({ ...item, saveAs: targets[index] })),
    plan,
  );
  expect(box.cleaned()).toEqual(['b.txt', 'new.txt', 'taken.txt']);
  expect(box.contents()).toMatchObject({ 'a.txt': MESSY, 'taken.bak': 'precious' });
});

test('runs that share a record are undone as one, by its id', async () => {
  const { box, plan, items } = await setUp(messyFiles('a.txt', 'b.txt'));
  await runFiles(items.slice(0, 1), plan);
  await runFiles(items.slice(0, 1), { ...plan, options: defaultCleanOptions({ width: 40 }) });
  await runFiles(items.slice(1), { ...plan, record: new RunRecord() });
  expect((await undoRun(plan.record.id))?.files).toEqual([{ path: box.path('a.txt'), status: 'restored' }]);
  expect(box.contents()).toEqual({ 'a.txt': MESSY, 'b.txt': CLEANED, 'b.bak': MESSY });
  expect(await undoRun(plan.record.id)).toBeUndefined();
});

test('one file can be undone, a save at a time, and the rest of its run later', async () => {
  const { box, plan, items } = await setUp(messyFiles('a.txt', 'b.txt'));
  const path = box.path('a.txt');
  await runFiles(items, plan);
  await runFiles(items.slice(0, 1), { ...plan, options: defaultCleanOptions({ width: 40 }) });
  expect(await findOriginal(path)).toBe(box.path('a1.bak'));
  expect(await undoFile(path)).toEqual({ path, status: 'restored' });
  expect(box.read('a.txt')).toBe(CLEANED);
  await undoFile(path);
  expect(box.contents()).toEqual({ 'a.txt': MESSY, 'b.txt': CLEANED, 'b.bak': MESSY });
  expect([await undoFile(path), await findOriginal(path)]).toEqual([undefined, undefined]);
  expect((await undoRun())?.files).toEqual([{ path: box.path('b.txt'), status: 'restored' }]);
});

test('runs that share an output folder know one another: its names, and its results for undo', async () => {
  const { box, plan, items } = await setUp(messyFiles('a.txt', 'b.txt'));
  const output = new OutputFolder(box.path('out'));
  await runFiles(items, { ...plan, output });
  await runFiles(items, { ...plan, output, options: defaultCleanOptions({ width: 40 }) });
  const rival = await runFiles([{ ...items[1], below: 'a.txt' }], { ...plan, output });
  expect(rival.files).toMatchObject([{ reason: 'name-taken' }]);
  expect(await undoFile(output.targetOf(items[0]))).toMatchObject({ status: 'restored', removed: true });
  expect((await undoRun())?.files).toEqual([{ path: box.path('out/b.txt'), status: 'restored', removed: true }]);
  expect(fs.readdirSync(box.folder).sort()).toEqual(['a.txt', 'b.txt']);
});

test('Cancel reaches a worker in mid-file, and leaves nothing behind', async () => {
  const large = `${MESSY}\n`.repeat(40_000);
  const { box, plan, items } = await setUp({ 'large.txt': large });
  const cancel = new StopSignal();
  const report = await runFiles(items, plan, { signal: cancel, onProgress: () => cancel.stop() });
  expect(report).toMatchObject({ stopped: true, files: [{ reason: 'stopped' }] });
  expect(box.contents()).toEqual({ 'large.txt': large });
});

test('a worker that dies fails its files, and a retry gets a new one', async () => {
  const scripts = new Sandbox({ 'worker.js': 'process.exit(1);' });
  const { box, plan, items } = await setUp(messyFiles('a.txt'), scripts.path('worker.js'));
  const resolveFault = vi.fn(async () => {
    fs.copyFileSync('dist/cli/worker.js', scripts.path('worker.js'));
    return 'retry' as const;
  });
  await runFiles(items, plan, { resolveFault });
  expect(resolveFault).toHaveBeenCalledOnce();
  expect(box.contents()).toEqual({ 'a.txt': CLEANED, 'a.bak': MESSY });
});

test('a question that fails, as when its window closes, leaves no temporary file', async () => {
  const files = numberedFiles(100);
  const { box, plan, items } = await setUp(files);
  fs.chmodSync(items[0].path, 0o444);
  await expect(runFiles(items, plan, { resolveFault: () => Promise.reject(new Error('gone')) })).rejects.toThrow(
    'gone',
  );
  expect(box.contents()).toEqual(files);
});

test('a worker gives each file its own options', async () => {
  const { box, plan, items } = await setUp(messyFiles('a.txt', 'b.txt', 'c.txt', 'd.txt'));
  const options = defaultCleanOptions({ unwrap: true });
  await runFiles([items[0], { ...items[1], options }, items[2], items[3]], plan);
  expect(box.cleaned()).toEqual(['a.txt', 'c.txt', 'd.txt']);
});
