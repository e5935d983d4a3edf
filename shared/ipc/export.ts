import type { CleanOptions } from '../engine/options';
import type { OutputFormat } from '../runs/report';
import type { ReviewedFile } from './preview';
import type { SaveOptions, SaveReport } from './run';

export type PageFormat = Exclude<OutputFormat, 'text'>;

export interface ExportRequests {
  'capture:copy'(file: ReviewedFile, options: CleanOptions): void;
  /** Asks where to. Returns nothing if the user cancels. */
  'capture:save-as'(
    file: ReviewedFile,
    options: SaveOptions,
    format: OutputFormat,
  ): { path: string; backup?: string } | undefined;
  /** The page that exporting would write. Of a large capture, only its beginning. */
  'export:preview'(file: ReviewedFile, options: CleanOptions, format: PageFormat): { page: string; isPartial: boolean };
  /** Asks for the folder of the next `export:files`. Returns nothing if the user cancels. */
  'export:folder'(): string | undefined;
  'export:reveal'(): void;
  /** It is a run of its own, whose faults come as `run:fault`. */
  'export:files'(files: ReviewedFile[], options: SaveOptions, format: PageFormat): SaveReport;
}
