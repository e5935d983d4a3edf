import type { CommandName } from './commands';
import type { LaunchSwitches } from './queue';

/** How the user likes to see a diff. It is remembered. */
export interface ViewPreferences {
  /** `auto` is side by side where there is room. */
  layout: 'auto' | 'side-by-side' | 'inline';
  fold: boolean;
  /** Whether the lists under the diff are open. `auto` opens them in a tall window. */
  lists: 'auto' | 'open' | 'closed';
  /** Blanks and codes are drawn. */
  blanks: boolean;
  /** A capture is shown in its colours. */
  colours: boolean;
  queueOpen: boolean;
  /** In pixels, once the user has dragged it. */
  queueWidth?: number;
}

export interface Startup {
  version: string;
  isMac: boolean;
  commandSummary: string;
  encodings: readonly string[];
  recent: string[];
  /** The output folder that was chosen last, unless saving in place was chosen since. */
  lastFolder?: string;
  view: ViewPreferences;
}

/** What the menus and the close button need to know of the page. */
export interface PageState {
  enabled: CommandName[];
  checked: CommandName[];
  /** Closing now would lose something. */
  unsaved: boolean;
}

export interface WindowRequests {
  'window:start'(): Startup;
  /** The page is listening, so the files named at launch can be announced. */
  'window:ready'(): void;
  'window:state'(state: PageState): void;
  'window:remember'(view: ViewPreferences): void;
  /** Closes without asking again. */
  'window:close'(): void;
}

export interface WindowEvents {
  'window:command': CommandName;
  'window:closing': undefined;
  'window:problem': string;
  'window:recent': string[];
  'window:switches': LaunchSwitches;
}
