import { createLineCounter, readText } from '../../../shared/engine';
import type { Comparison } from '../../../shared/ipc/run';
import { defaultCleanOptions } from '../../../shared/settings';
import { differingLines } from './differing-lines';

export interface Version {
  path: string;
  bytes: Uint8Array;
  /** Detected when left out. */
  encoding?: string;
}

export function compareVersions(original: Version, saved: Version): Comparison {
  const before = textOf(original.bytes, original.encoding);
  const after = textOf(saved.bytes, saved.encoding);
  // Unless it was converted, the result is in the original's encoding, which its own bytes may no longer show.
  const afterText = after.isUnicode ? after.text : textOf(saved.bytes, saved.encoding ?? before.encoding).text;
  return {
    original: { path: original.path, text: before.text },
    saved: { path: saved.path, text: afterText },
    hunks: differingLines(before.text.split('\n'), afterText.split('\n')),
  };
}

function textOf(
  bytes: Uint8Array,
  encoding: string | undefined,
): { text: string; encoding: string; isUnicode: boolean } {
  const counter = createLineCounter(defaultCleanOptions({ encoding, asText: true }));
  counter.push(bytes);
  const { format } = counter.end();
  return { text: readText(bytes, format), encoding: format.encoding, isUnicode: format.encoding.startsWith('utf') };
}
