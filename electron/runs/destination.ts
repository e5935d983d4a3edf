// A place in an output folder, and what may be in the way there.
import { lstatSync } from 'node:fs';
import { dirname } from 'node:path';
import { isWithin, realPathOfPlanned } from '../files/disk';
import { FileFault, systemCode } from '../files/faults';
import { inspect, type ReadResult } from '../files/read';

/** Plain data, for another thread. */
export interface Destination {
  path: string;
  /** The output folder, with its links resolved. */
  folder: string;
  /** The fingerprints of what earlier runs wrote there. A file with any other is not replaced. */
  replaceable: string[];
  /** The steps from the output folder down to it. */
  subfolders?: string[];
}

/** The file that is there, if any. No link is followed: it could lead to an original. */
export async function inspectDestination({ path, folder }: Destination): Promise<ReadResult | undefined> {
  const parent = dirname(path);
  if (parent !== folder && !isWithin(realPathOfPlanned(parent), folder))
    throw taken(`${parent} is a link to elsewhere`);
  try {
    const stats = lstatSync(path, { throwIfNoEntry: false });
    if (stats && !stats.isFile()) throw taken(`${path} is a folder or a link`);
    return stats && (await inspect(path));
  } catch (error) {
    throw systemCode(error) === 'ENOTDIR' ? taken(`A file has the name of the folder ${parent}`) : error;
  }
}

export function notOurs({ path, replaceable }: Destination): FileFault {
  return taken(
    replaceable.length > 0 ? `${path} has been edited since cfwrap wrote it` : `cfwrap did not write ${path}`,
  );
}

function taken(cause: string): FileFault {
  return new FileFault({
    reason: 'name-taken',
    message: `${cause}, so it was left alone. Move it away, or choose another output folder.`,
  });
}
