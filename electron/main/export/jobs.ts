import { publish } from '../../../shared/engine/publish';
import type { CleanOptions } from '../../../shared/engine/options';
import type { PageFormat } from '../../../shared/ipc/export';

export function pageOf(bytes: Uint8Array, options: CleanOptions, format: PageFormat, title: string): string {
  return publish(bytes, options, { format, title }).output;
}
