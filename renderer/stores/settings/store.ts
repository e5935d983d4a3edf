// The settings as the page holds them: what the file says, and the unsaved edits on top.
import { create } from 'zustand';
import type { StoredSettings } from '../../../shared/ipc/settings';
import { DEFAULT_SETTINGS, type Settings, type SettingsProblem } from '../../../shared/settings';
import { workingRules } from '../../../shared/settings/check';
import { rebase } from '../../../shared/settings/merge';
import type { PatternCheck } from '../../../shared/settings/read';
import { sameValue } from '../../../shared/settings/values';
import { listen, request } from '../../bridge';
import { showError, showToast } from '../messages/toasts';

interface SettingsState {
  loaded: boolean;
  /** What to clean with: the draft, without the rules that are still empty or invalid. */
  settings: Settings;
  /** What the forms show. */
  draft: Settings;
  /** The file's settings when it last read without errors. */
  saved: Settings;
  dirty: boolean;
  saving: boolean;
  file?: StoredSettings;
  errors: SettingsProblem[];
  /** Knows the patterns in the draft. */
  checkPattern: PatternCheck;
  /** What was edited both here and outside. */
  clashes: string[];
  welcomeDue: boolean;
}

export const useSettings = create<SettingsState>(() => ({
  loaded: false,
  settings: DEFAULT_SETTINGS,
  draft: DEFAULT_SETTINGS,
  saved: DEFAULT_SETTINGS,
  dirty: false,
  saving: false,
  errors: [],
  checkPattern: () => undefined,
  clashes: [],
  welcomeDue: false,
}));

const { getState, setState } = useSettings;
const patternVerdicts = new Map<string, string | undefined>();

/** The engine runs in the main process, so each new pattern is sent there once. */
async function checkPatterns({ profiles }: Settings): Promise<void> {
  const sources = profiles.flatMap(({ rules }) => rules.flatMap((rule) => (rule.kind === 'skip' ? [] : rule.source)));
  const unchecked = sources.filter((source) => !patternVerdicts.has(source));
  if (unchecked.length === 0) return;
  const problems = await request('rules:check', unchecked);
  unchecked.forEach((source, at) => patternVerdicts.set(source, problems[at]));
  // A new function, so that the forms that use it are drawn again.
  setState({ checkPattern: (source) => patternVerdicts.get(source) });
}

async function setDraft(draft: Settings): Promise<void> {
  const dirty = !sameValue(draft, getState().saved);
  setState({ draft, dirty, clashes: dirty ? getState().clashes : [] });
  if (dirty) await checkPatterns(draft);
  const { draft: latest, checkPattern } = getState();
  if (latest !== draft) return;
  const profiles = draft.profiles.map((profile) => ({ ...profile, rules: workingRules(profile.rules, checkPattern) }));
  setState({ settings: { ...draft, profiles } });
}

/** Takes in the file as it is now. Unsaved edits are carried over to it. */
async function receive(file: StoredSettings): Promise<void> {
  setState({ file, errors: file.errors });
  if (file.errors.length > 0) return;
  const { saved, draft, dirty, clashes } = getState();
  const rebased = dirty ? rebase(saved, draft, file.settings) : { settings: file.settings, clashes: [] };
  setState({ saved: file.settings, clashes: [...new Set([...clashes, ...rebased.clashes])] });
  await setDraft(rebased.settings);
}

export async function startSettings(): Promise<void> {
  // A save reads the file back by itself.
  listen('settings:changed', (file) => void (getState().saving || receive(file).catch(showError)));
  const welcomeDue = await request('settings:claim-welcome');
  await receive(await request('settings:read'));
  setState({ loaded: true, welcomeDue });
}

export function dismissWelcome(): void {
  setState({ welcomeDue: false });
}

/** Changes the draft, which the open file then previews. */
export function editSettings(edit: (draft: Settings) => Settings): void {
  if (!getState().saving) setDraft(edit(getState().draft)).catch(showError);
}

export function discardEdits(): void {
  editSettings(() => getState().saved);
}

export async function saveEdits(): Promise<void> {
  const { draft, file, saving } = getState();
  if (!file || saving) return;
  setState({ saving: true });
  try {
    const stored = await request('settings:save', draft, file.revision);
    setState({ saving: false, dirty: false });
    await receive(stored);
    showToast(`Settings saved to ${stored.path}`);
  } catch (error) {
    setState({ saving: false });
    showError(error);
    await receive(await request('settings:read'));
  }
}
