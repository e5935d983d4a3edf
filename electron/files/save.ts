import { Committer } from './commit';
import { DraftWriter } from './draft';
import { CHANGED_ON_DISK, faultOf, FileFault } from './faults';
import { inspectIfPresent } from './read';

export interface SaveOptions {
  backup?: boolean;
  /** The fingerprint of what must be on disk, or null if nothing may be. */
  expect?: string | null;
}

/** Creates or replaces a file, by the same steps that save a capture. Throws a `FileFault`. */
export async function saveFile(
  path: string,
  bytes: Uint8Array,
  { backup = false, expect }: SaveOptions = {},
): Promise<{ backup?: string }> {
  try {
    const original = await inspectIfPresent(path);
    if (expect !== undefined && expect !== (original?.fingerprint ?? null)) throw new FileFault(CHANGED_ON_DISK);
    const writer = new DraftWriter(path, original !== undefined);
    writer.write(bytes);
    const committer = new Committer({ backup });
    const [commit] = await committer.commit([await writer.finish(original)]);
    await committer.settled();
    if (commit?.fault) throw new FileFault(commit.fault);
    return { backup: commit?.backup };
  } catch (error) {
    throw new FileFault(faultOf(error));
  }
}
