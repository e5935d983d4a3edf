// Work that outlives the window: the queue with its options and decisions, and the choices made in each file.
import type { Choice } from '../engine/options';
import type { Settings } from '../settings';
import type { FileResult, Filters } from './queue';
import type { Destination } from './run';

/** The part of the work that only the page knows. */
export interface DeskState {
  filters: Filters;
  overrides: Partial<Settings>;
  count: boolean;
  listFile: boolean;
  currentId?: number;
  files: number;
  /** How many of them still need a decision. */
  left: number;
}

/** A queue from an earlier session, that the user can go on with. */
export interface WorkOffer {
  key: string;
  /** The files and folders that were opened. */
  paths: string[];
  /** In ISO 8601. */
  lastUsed: string;
  files: number;
  left: number;
  decided: number;
  /** The open queue was begun on the same files. */
  isOfOpenFiles: boolean;
}

export interface ResumedWork extends Pick<DeskState, 'filters' | 'overrides' | 'count' | 'listFile'> {
  currentPath?: string;
  destination?: Destination;
}

export interface KeptReview {
  id: number;
  encoding?: string;
  choices: readonly Choice[];
  fingerprint?: string;
  /** How many choices were made on other bytes than the file holds now. */
  outdated?: number;
}

export interface WorkRequests {
  'work:offers'(): WorkOffer[];
  /** Puts that work in the place of the open queue. The page then scans. */
  'work:resume'(key: string): ResumedWork;
  'work:discard'(key: string): void;
  'work:keep'(state: DeskState): void;
  /** Saves are noted as they happen, without the page. */
  'work:decide'(skipped: number[], undecided: number[]): void;
  /** The decisions on these files that still hold. */
  'work:results'(ids: number[]): FileResult[];
  'work:keep-review'(review: KeptReview): void;
  /** What was chosen for the bytes that these files hold now. Files without any are left out. */
  'work:reviews'(ids: number[]): KeptReview[];
}

export interface WorkEvents {
  /** Writing failed, so closing would lose the work. */
  'work:unkept': string;
}
