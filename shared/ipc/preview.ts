import type { Block } from '../engine/document';
import type { Choice, CleanOptions } from '../engine/options';
import type { Hunk } from '../engine/output/hunks';
import type { Change, TextFormat } from '../engine/report';
import type { Outcome } from '../runs/report';
import type { Refusal } from './queue';

/** A file, with what the reviewer decided for it alone. */
export interface ReviewedFile {
  id: number;
  encoding?: string;
  choices?: readonly Choice[];
  /** Of the bytes that were reviewed. Other bytes are refused. */
  fingerprint?: string;
}

export interface PreviewRequest {
  file: ReviewedFile;
  options: CleanOptions;
  /** Finds the long lines instead of cleaning. */
  count: boolean;
  /** Reads the file again, even if it is the one last previewed. */
  reload: boolean;
  /** The `sourceKey` of the text that the page already has. */
  heldSource?: string;
}

export interface LongLine {
  line: number;
  width: number;
}

export interface PreviewLists {
  changes: Change[];
  hunks: Hunk[];
  longLines: LongLine[];
}

export interface Preview {
  status: 'previewed';
  fingerprint: string;
  outcome: Extract<Outcome, { status: 'changed' | 'unchanged' | 'counted' }>;
  format: TextFormat;
  /** The same for the same bytes in the same encoding. */
  sourceKey: string;
  /** Each line ends in LF. Left out if the page has it. */
  source?: string;
  /** Left out when counting. */
  output?: string;
  /** `PreviewLists` as JSON: one string crosses the processes many times faster than its objects. */
  lists: string;
  /** Why a line typed by hand cannot be saved in the file's encoding. */
  unencodable?: string;
}

export type PreviewReply = Preview | Refusal;

/** What the engine makes of some lines, which are counted from the first of them. */
export interface Cleaned {
  lines: string[];
  changes: Change[];
  hunks: Hunk[];
}

export type BlockReason = Pick<Block, 'kind' | 'source' | 'reason' | 'certainty'> & { isProse: boolean };

export interface PreviewRequests {
  /** Replaces an earlier request, which may then fail. */
  'capture:preview'(request: PreviewRequest): PreviewReply;
  /** The start of a large capture, to show while the whole is being cleaned. */
  'capture:head'(file: ReviewedFile, options: CleanOptions): PreviewReply;
  /** Cleans a few lines, once with each list of choices. */
  'capture:stretch'(lines: string[], options: CleanOptions, choiceLists: Choice[][]): Cleaned[];
  /** `BlockReason[]` as JSON: the engine's own judgement, without the reviewer's choices. */
  'capture:blocks'(file: ReviewedFile, options: CleanOptions): string;
  /** `ScreenRow[]` as JSON. */
  'capture:screen'(file: ReviewedFile, options: CleanOptions): string;
  /** The services whose prompts are in the capture, the commonest first. */
  'capture:services'(file: ReviewedFile, options: CleanOptions): string[];
}

export interface PreviewEvents {
  'capture:changed': { id: number; fingerprint: string };
}
