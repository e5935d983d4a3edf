import * as fs from 'node:fs';
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { readWhole } from '../../electron/files/read';
import { saveFile } from '../../electron/files/save';
import { Sandbox } from '../cli/sandbox';

vi.mock('node:fs', { spy: true });
afterEach(() => vi.resetAllMocks());

const NEW = Buffer.from('new');

test('it creates a file, but not over one that was not expected', async () => {
  const box = new Sandbox({ 'there.txt': 'old' });
  await saveFile(box.path('fresh.txt'), NEW, { expect: null });
  await expect(saveFile(box.path('there.txt'), NEW, { expect: null })).rejects.toHaveProperty(
    'reason',
    'changed-on-disk',
  );
  expect(box.contents()).toEqual({ 'fresh.txt': 'new', 'there.txt': 'old' });
});

test('it replaces only the bytes that were read', async () => {
  const box = new Sandbox({ 'a.txt': 'old' });
  const { fingerprint } = await readWhole(box.path('a.txt'));
  const save = (bytes: Buffer) => saveFile(box.path('a.txt'), bytes, { expect: fingerprint, backup: true });
  expect(await save(NEW)).toEqual({ backup: box.path('a.bak') });
  await expect(save(Buffer.from('newer'))).rejects.toHaveProperty('reason', 'changed-on-disk');
  expect(box.contents()).toEqual({ 'a.txt': 'new', 'a.bak': 'old' });
});

test('the backup stays when a rename reports failure but was made, as on a network disk', async () => {
  const box = new Sandbox({ 'a.txt': 'old' });
  const { renameSync } = await vi.importActual<typeof fs>('node:fs');
  vi.mocked(fs.renameSync).mockImplementationOnce((from, to) => {
    renameSync(from, to);
    throw Object.assign(new Error('lost reply'), { code: 'EIO' });
  });
  await expect(saveFile(box.path('a.txt'), NEW, { backup: true })).rejects.toThrow('input/output');
  expect(box.contents()).toEqual({ 'a.txt': 'new', 'a.bak': 'old' });
});

describe('with the errors that Windows gives for a file that is open elsewhere', () => {
  function onWindows() {
    const { platform } = process;
    Object.defineProperty(process, 'platform', { value: 'win32' });
    onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
    return new Sandbox({ 'a.txt': 'old' });
  }
  const refuse = () => {
    throw Object.assign(new Error('held'), { code: 'EPERM' });
  };

  test('a passing hold is waited out', async () => {
    const box = onWindows();
    vi.mocked(fs.renameSync).mockImplementationOnce(refuse).mockImplementationOnce(refuse);
    await saveFile(box.path('a.txt'), NEW);
    expect(box.contents()).toEqual({ 'a.txt': 'new' });
  });

  test('what the holder writes during the wait is not overwritten', async () => {
    const box = onWindows();
    vi.mocked(fs.renameSync).mockImplementationOnce(() => {
      box.write('a.txt', 'edited');
      refuse();
    });
    await expect(saveFile(box.path('a.txt'), NEW)).rejects.toHaveProperty('reason', 'changed-on-disk');
    expect(box.contents()).toEqual({ 'a.txt': 'edited' });
  });

  test('a held file gets no backup, which could not be taken back', async () => {
    const box = onWindows();
    const { openSync } = await vi.importActual<typeof fs>('node:fs');
    const isExclusive = (flags: unknown) => typeof flags === 'number' && flags >= 0x1000_0000;
    vi.mocked(fs.openSync).mockImplementation((path, flags, mode) =>
      isExclusive(flags) ? refuse() : openSync(path, flags, mode),
    );
    await expect(saveFile(box.path('a.txt'), NEW, { backup: true })).rejects.toHaveProperty('reason', 'in-use');
    expect(fs.linkSync).not.toHaveBeenCalled();
    expect(box.contents()).toEqual({ 'a.txt': 'old' });
  });

  test('a lasting hold is named as the cause', async () => {
    const box = onWindows();
    vi.mocked(fs.renameSync).mockImplementation(refuse);
    await expect(saveFile(box.path('a.txt'), NEW, { backup: true })).rejects.toHaveProperty('reason', 'in-use');
    expect(box.contents()).toEqual({ 'a.txt': 'old' });
  });
});
