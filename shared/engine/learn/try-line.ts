import type { Service } from '../options';
import { PromptMatcher } from '../pauses/matcher';
import { sightingOn } from '../pauses/sighting';
import { Charset } from '../text/charset';
import { scanLine } from '../text/scan-line';

export interface LinePart {
  text: string;
  goes: boolean;
}

/** What a service's rules match in one line, whatever might stand round it. */
export function tryLine(service: Service, text: string): LinePart[] {
  const charset = new Charset();
  const bytes = charset.encode(text)!;
  const matcher = new PromptMatcher({ services: [{ ...service, name: 'Trial' }], service: 'Trial' }, charset);
  const { first, inside = [] } = sightingOn(scanLine(bytes, 0, bytes.length, 0, charset), matcher, charset) ?? {};
  const lead = first ?? matcher.findBanner(service, bytes, 0, bytes.length);
  const matches = lead ? [lead, ...inside] : inside;
  const cuts = [0, ...matches.flatMap(({ start, end }) => [start, end]), bytes.length];
  return cuts
    .slice(1)
    .map((end, at) => ({ text: charset.decode(bytes, cuts[at]!, end), goes: at % 2 === 1 }))
    .filter((part) => part.text !== '');
}
