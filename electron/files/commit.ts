import { existsSync, lstatSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Fault } from '../../shared/runs/report';
import { makeBackup } from './backup';
import { BackupNamer } from './backup-names';
import { assertNotHeld, replaceFile, syncFolder } from './disk';
import type { Draft, Stamp } from './draft';
import { CHANGED_ON_DISK, faultOf, FileFault } from './faults';
import { removeQuietly, sweepTempFiles } from './temp-files';

export interface Commit {
  draft: Draft;
  backup?: string;
  /** Set if the draft was not saved. The target is then as it was, and the draft and the backup are gone. */
  fault?: Fault;
  /** A network disk can report failure for a rename that it made. The backup then stays. */
  mayBeSaved?: boolean;
}

export interface CommitOptions {
  backup: boolean;
  /** Called with the backups in place and no file replaced yet, so that even a killed run has a record. */
  beforeReplacing?(commits: readonly Commit[]): void;
  /** Called with those of them that were then not replaced after all. */
  notReplaced?(commits: readonly Commit[]): void;
}

/** Puts drafts in place: the one way in which cfwrap changes a file. docs/safety.md gives the reason for each step. */
export class Committer {
  private readonly namer = new BackupNamer();
  private readonly changedFolders = new Set<string>();

  constructor(private readonly options: CommitOptions) {}

  /** Takes all the drafts through each step together, so that they share the waits for the disk. */
  async commit(drafts: readonly Draft[]): Promise<Commit[]> {
    const commits: Commit[] = drafts.map((draft) => ({ draft }));
    await step(commits, async (commit) => {
      const { draft } = commit;
      if (!draft.original) return;
      assertUntouched(draft, ['ino', 'size', 'mtimeNs', 'ctimeNs']);
      if (!this.options.backup && !draft.needsBackup) return;
      await assertNotHeld(draft.target);
      commit.backup = await makeBackup(draft.target, this.namer);
    });

    const backupSyncs = syncFolders(commits.filter((commit) => commit.backup !== undefined));
    await step(commits, (commit) => backupSyncs.get(dirname(commit.draft.target)));
    const ready = commits.filter((commit) => !commit.fault);
    try {
      this.options.beforeReplacing?.(ready);
    } catch (error) {
      for (const commit of ready) fail(commit, error);
      return commits;
    }

    // Linking the backup moved ctime.
    await step(ready, async ({ draft }) => {
      await replaceFile(draft.temp, draft.target, () => assertUntouched(draft, ['ino', 'size', 'mtimeNs']));
      this.changedFolders.add(dirname(draft.target));
    });
    this.options.notReplaced?.(ready.filter((commit) => commit.fault && !commit.mayBeSaved));
    return commits;
  }

  /** Waits until all that was committed is on the disk. Until then, a power cut can only bring back what was there. */
  async settled(): Promise<void> {
    for (const folder of this.changedFolders) {
      sweepTempFiles(folder);
      await syncFolder(folder).catch(() => {});
    }
    this.changedFolders.clear();
  }
}

async function step(commits: readonly Commit[], action: (commit: Commit) => Promise<void> | undefined): Promise<void> {
  for (const commit of commits) {
    if (commit.fault) continue;
    try {
      await action(commit);
    } catch (error) {
      fail(commit, error);
    }
  }
}

function fail(commit: Commit, error: unknown): void {
  commit.fault = faultOf(error);
  commit.mayBeSaved = !existsSync(commit.draft.temp);
  removeQuietly(commit.draft.temp);
  if (!commit.mayBeSaved && commit.backup !== undefined) removeQuietly(commit.backup);
  commit.backup = undefined;
}

function syncFolders(commits: readonly Commit[]): Map<string, Promise<void>> {
  const folders = new Set(commits.map((commit) => dirname(commit.draft.target)));
  const syncs = new Map([...folders].map((folder) => [folder, syncFolder(folder)]));
  // One may fail before its turn to be awaited.
  void Promise.allSettled(syncs.values());
  return syncs;
}

function assertUntouched({ target, original }: Draft, fields: readonly (keyof Stamp)[]): void {
  const now = lstatSync(target, { bigint: true, throwIfNoEntry: false });
  const same = now && original ? fields.every((field) => now[field] === original.stamp[field]) : !now && !original;
  if (!same) throw new FileFault(CHANGED_ON_DISK);
}
