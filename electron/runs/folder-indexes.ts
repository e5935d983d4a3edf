// The index pages of an output folder. They follow from its list of pages, so they cover every run into it.
import { existsSync, unlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { INDEX_NAME, indexPage, type FolderListing, type PageFacts } from '../../shared/engine/publish';
import { fingerprintOf } from '../files/fingerprint';
import { faultOf } from '../files/faults';
import type { Manifest } from '../files/manifest';
import { saveFile } from '../files/save';
import { inspectDestination, notOurs } from './destination';

interface Contents {
  pages: (PageFacts & { fileName: string })[];
  /** The number of pages in and below each subfolder. */
  folders: Map<string, number>;
}

/**
 * Writes, replaces or removes the index of each of these folders, and of those above them. Names are paths below the
 * output folder, with `/`. Returns a warning for each that it could not.
 */
export async function updateIndexes(root: string, manifest: Manifest, names: readonly string[]): Promise<string[]> {
  const contents = contentsByFolder(root, manifest);
  const warnings: string[] = [];
  for (const folder of new Set(names.flatMap(withParents))) {
    const path = folder.split('/').filter(Boolean);
    const found = contents.get(folder);
    const folders = Array.from(found?.folders ?? [], ([name, pages]) => ({ name, pages }));
    const listing = found && { site: basename(root), path, folders, pages: found.pages };
    try {
      await updateIndex(root, manifest, [...path, INDEX_NAME].join('/'), listing);
    } catch (error) {
      warnings.push(`The index of ${join(root, folder)} is not up to date. ${faultOf(error).message}`);
    }
  }
  return warnings;
}

/** `a/b` gives `a/b`, `a` and the top, which has no name. */
function withParents(name: string): string[] {
  return name === '' ? [''] : [name, ...withParents(name.slice(0, Math.max(0, name.lastIndexOf('/'))))];
}

function contentsByFolder(root: string, manifest: Manifest): Map<string, Contents> {
  const all = new Map<string, Contents>();
  for (const { name, page } of manifest.latest) {
    if (!page || !existsSync(join(root, name))) continue;
    const steps = name.split('/');
    for (const [depth, step] of steps.entries()) {
      const folder = steps.slice(0, depth).join('/');
      const contents: Contents = all.get(folder) ?? { pages: [], folders: new Map() };
      all.set(folder, contents);
      if (depth === steps.length - 1) contents.pages.push({ ...page, fileName: step });
      else contents.folders.set(step, (contents.folders.get(step) ?? 0) + 1);
    }
  }
  return all;
}

async function updateIndex(root: string, manifest: Manifest, name: string, listing?: FolderListing): Promise<void> {
  // In a folder without pages, that name may be a capture's.
  const replaceable = manifest.entriesOf(name).flatMap((entry) => (entry.isIndex ? entry.fingerprint : []));
  if (!listing && replaceable.length === 0) return;
  const destination = { path: join(root, name), folder: root, replaceable };
  const present = (await inspectDestination(destination))?.fingerprint;
  const bytes = listing && Buffer.from(indexPage(listing));
  const fingerprint = bytes && fingerprintOf(bytes);
  if (present !== fingerprint) {
    if (present !== undefined && !replaceable.includes(present)) throw notOurs(destination);
    if (fingerprint) manifest.announce([{ name, fingerprint, isIndex: true }]);
    if (bytes) await saveFile(destination.path, bytes, { expect: present ?? null });
    else unlinkSync(destination.path);
  }
  manifest.keepOnly(name, (entry) => entry.fingerprint === fingerprint);
}
