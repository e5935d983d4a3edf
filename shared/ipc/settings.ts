import type { CleanOptions, LinePart, Rule, RuleTrial, Service, Suggestion } from '../engine';
import type { SettingName, Settings, SettingsProblem } from '../settings';

/** The settings file as the page sees it. */
export interface StoredSettings {
  path: string;
  exists: boolean;
  /** Rises whenever the file changes, so that a save based on an older reading can be refused. */
  revision: number;
  settings: Settings;
  errors: SettingsProblem[];
  warnings: SettingsProblem[];
}

export interface ImportedSettings {
  fileName: string;
  settings: Settings;
  /** The settings to which that file gives a value. */
  stated: SettingName[];
}

/** What the settings editor asks of the main process. */
export interface SettingsRequests {
  'settings:read'(): StoredSettings;
  /** True once on each computer. */
  'settings:claim-welcome'(): boolean;
  'settings:save'(draft: Settings, revision: number): StoredSettings;
  'settings:show-file'(): void;
  'settings:edit-file'(): void;
  /** Asks for a file to import; undefined if the user cancels. */
  'settings:import'(): ImportedSettings | undefined;
  /** Asks where to write the service, and gives that file's name; undefined if the user cancels. */
  'settings:export'(service: Service, separator: string): string | undefined;
  /** For each pattern, why it is invalid, if it is. */
  'rules:check'(sources: string[]): (string | undefined)[];
  'rules:suggest'(captureId: number, options: CleanOptions): Suggestion[];
  'rules:propose'(captureId: number, options: CleanOptions, line: number): Suggestion | undefined;
  'rules:try'(captureId: number, options: CleanOptions, service: Service, rule: Rule): RuleTrial;
  'rules:try-line'(service: Service, line: string): LinePart[];
}

/** What the main process tells the settings editor. */
export interface SettingsEvents {
  'settings:changed': StoredSettings;
}
