import type { CleanOptions } from '../engine/options';
import type { ReviewedFile } from './preview';
import type { SaveOptions } from './run';

export interface ExportRequests {
  'capture:copy'(file: ReviewedFile, options: CleanOptions): void;
  /** Asks where to. Returns nothing if the user cancels. */
  'capture:save-as'(file: ReviewedFile, options: SaveOptions): { path: string; backup?: string } | undefined;
}
