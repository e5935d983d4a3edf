// Every message between the page and the main process, gathered from a file for each feature.
// The bridge and the handlers take their types from here.
import type { ExportRequests } from './export';
import type { PreviewEvents, PreviewRequests } from './preview';
import type { QueueEvents, QueueRequests } from './queue';
import type { RunEvents, RunRequests } from './run';
import type { SettingsEvents, SettingsRequests } from './settings';
import type { WindowEvents, WindowRequests } from './window';
import type { WorkEvents, WorkRequests } from './work';

/** What the page asks, and what it is answered. */
export interface Requests
  extends WindowRequests, QueueRequests, PreviewRequests, RunRequests, ExportRequests, SettingsRequests, WorkRequests {}

/** What the main process announces. */
export interface Events extends WindowEvents, QueueEvents, PreviewEvents, RunEvents, SettingsEvents, WorkEvents {}

export type RequestName = keyof Requests;
export type Reply<Name extends RequestName> = ReturnType<Requests[Name]>;

/** Errors travel as values, because Electron rewrites the message of a thrown one. */
export type Envelope<Value> = { value: Value } | { error: string };

/** All that the page can reach outside itself, as `window.cfwrap`. */
export interface Bridge {
  request<Name extends RequestName>(name: Name, ...args: Parameters<Requests[Name]>): Promise<Envelope<Reply<Name>>>;
  listen<Name extends keyof Events>(name: Name, listener: (payload: Events[Name]) => void): () => void;
}

/** The page can name only channels with this prefix. */
export const PAGE_CHANNEL_PREFIX = 'page:';

/** Carries the paths of a real drop. Only the preload can send on it, so the page cannot name a path of its own. */
export const DROP_CHANNEL = 'preload:drop';
