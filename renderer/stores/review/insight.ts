// What the engine can tell about the capture on show beyond its changes. Each is fetched when it is first wanted.
import type { ScreenRow } from '../../../shared/engine/document';
import type { CleanOptions } from '../../../shared/engine/options';
import type { BlockReason } from '../../../shared/ipc/preview';
import { request } from '../../bridge';
import { useOptions } from '../options/store';
import { reviewOf } from './choices';
import { holds, type Shown } from './shown';

/** Neither depends on the reviewer's choices, so one answer serves until the text or the options change. */
function remembered<Item>(channel: 'capture:blocks' | 'capture:screen'): (shown: Shown) => Promise<Item[]> {
  let last: { sourceKey: string; options: CleanOptions; items: Promise<Item[]> } | undefined;
  return ({ id, sourceKey }) => {
    const { options } = useOptions.getState();
    if (last?.sourceKey !== sourceKey || last.options !== options) {
      const items = request(channel, { id, encoding: reviewOf(id).encoding }, options).then(JSON.parse);
      items.catch(() => (last = undefined));
      last = { sourceKey, options, items };
    }
    return last.items;
  };
}

export const blocksOf = remembered<BlockReason>('capture:blocks');
export const screenOf = remembered<ScreenRow>('capture:screen');

export async function blockAt(shown: Shown, line: number): Promise<BlockReason | undefined> {
  return (await blocksOf(shown)).find(({ source }) => holds(source, line));
}

/** There is a screen to show where codes are obeyed. */
export function canShowScreen(shown: Shown | undefined): boolean {
  if (!shown || shown.isPartial || shown.outcome.status === 'counted') return false;
  return shown.outcome.summary.counts.codes > 0;
}
