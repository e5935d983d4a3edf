import type { CleanOptions } from '../engine/options';
import { DEFAULT_SETTINGS, type Settings } from './schema';
import { allServices, serviceName } from './services';

/** The engine's options from settings and what one run overrides. An override that is undefined does not count. */
export function cleanOptions(settings: Settings, overrides: Partial<CleanOptions> = {}): CleanOptions {
  const service = overrides.service ?? (settings.service || 'Auto');
  return {
    width: settings.width,
    minWrapStartLength: settings.minWrapStartLength,
    maxAdjacentBlankLines: settings.maxAdjacentBlankLines,
    minHangingIndent: settings.minHangingIndent,
    twoSpaces: settings.twoSpaces,
    oneSpaceWords: settings.oneSpaceWords,
    leaders: settings.leaders,
    programStartChars: settings.programStartChars,
    programEndChars: settings.programEndChars,
    fortranNumbers: settings.fortranNumbers,
    fortranComments: settings.fortranComments,
    services: allServices(settings),

    justify: settings.justify,
    unwrap: settings.unwrap,
    noWrap: settings.noWrap,
    chop: settings.chop,
    keepCodes: settings.keepCodes,
    keepScreens: settings.keepScreens,
    stripPages: settings.stripPages,
    keepHyphens: settings.keepHyphens,
    terminalLog: settings.terminalLog,
    wrapLogs: settings.wrapLogs,
    asText: settings.asText,
    encoding: settings.encoding || undefined,
    toUtf8: settings.toUtf8,
    ...Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined)),
    service: serviceName(settings, service) ?? service,
  };
}

export function defaultCleanOptions(overrides?: Partial<CleanOptions>): CleanOptions {
  return cleanOptions(DEFAULT_SETTINGS, overrides);
}
