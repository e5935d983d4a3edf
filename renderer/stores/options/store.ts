// The settings in force: those of cfwrap.ini, with the toolbar's switches laid over them.
import { create } from 'zustand';
import type { CleanOptions } from '../../../shared/engine/options';
import { cleanOptions, DEFAULT_SETTINGS, serviceName, type Settings } from '../../../shared/settings';
import { sameValue } from '../../../shared/settings/values';

interface Options {
  stored: Settings;
  /** They hold until the window closes. */
  overrides: Partial<Settings>;
  settings: Settings;
  /** A new object only when a value differs, so that its identity says whether a result still holds. */
  options: CleanOptions;
  /** The settings file has errors, so nothing may be saved. */
  isBroken: boolean;
  count: boolean;
  listFile: boolean;
}

export const useOptions = create<Options>(() => ({
  stored: DEFAULT_SETTINGS,
  overrides: {},
  settings: DEFAULT_SETTINGS,
  options: cleanOptions(DEFAULT_SETTINGS),
  isBroken: false,
  count: false,
  listFile: false,
}));

function combine(stored: Settings, overrides: Partial<Settings>): void {
  const settings = { ...stored, ...overrides };
  const options = cleanOptions(settings);
  useOptions.setState((old) => ({
    stored,
    overrides,
    settings,
    options: sameValue(options, old.options) ? old.options : options,
  }));
}

export function override(change: Partial<Settings>): void {
  const { stored, overrides } = useOptions.getState();
  combine(stored, { ...overrides, ...change });
}

/** A setting that has just been edited wins over the toolbar, and a service that is gone is no longer chosen. */
export function setStoredSettings(settings: Settings): void {
  const { stored, overrides } = useOptions.getState();
  const holds = (name: keyof Settings): boolean =>
    sameValue(stored[name], settings[name]) &&
    (name !== 'service' || serviceName(settings, overrides.service!) !== undefined);
  combine(settings, Object.fromEntries(Object.entries(overrides).filter(([name]) => holds(name as keyof Settings))));
}

export type Mode = 'wrap' | 'unwrap' | 'noWrap' | 'count';

export function modeOf({ count, settings }: Options): Mode {
  return count ? 'count' : settings.noWrap ? 'noWrap' : settings.unwrap ? 'unwrap' : 'wrap';
}

export function setMode(mode: Mode): void {
  if (mode !== 'count') override({ unwrap: mode === 'unwrap', noWrap: mode === 'noWrap' });
  useOptions.setState({ count: mode === 'count' });
}
