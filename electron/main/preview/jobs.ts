// The engine's work on the capture on show.
import { clean, createCleaner, createLineCounter, hunksOf, readText } from '../../../shared/engine';
import type { CleanOptions } from '../../../shared/engine/options';
import type { TextFormat } from '../../../shared/engine/report';
import type { LongLine, Preview, PreviewLists, PreviewReply, PreviewRequest } from '../../../shared/ipc/preview';
import type { Refusal } from '../../../shared/ipc/queue';
import { outcomeOf, outcomeOfSummary } from '../../runs/job';
import type { Capture } from './captures';

type Findings = Pick<Preview, 'outcome' | 'format' | 'output'> & { lists: PreviewLists };

export function preview(
  { bytes, fingerprint }: Capture,
  { options, count, heldSource }: Pick<PreviewRequest, 'options' | 'count' | 'heldSource'>,
): PreviewReply {
  try {
    const { lists, ...findings } = count ? findLongLines(bytes, options) : findChanges(bytes, options);
    const sourceKey = `${fingerprint} ${findings.format.encoding}`;
    const source = sourceKey === heldSource ? undefined : readText(bytes, findings.format);
    return { status: 'previewed', fingerprint, sourceKey, source, lists: JSON.stringify(lists), ...findings };
  } catch (error) {
    return outcomeOf(error) as Refusal;
  }
}

export function cleanedBytes(bytes: Uint8Array, options: CleanOptions): Uint8Array {
  return clean(bytes, options).output;
}

export function cleanedText(bytes: Uint8Array, options: CleanOptions): string {
  const { output, format } = clean(bytes, options);
  return readText(output, outputFormat(format, options));
}

export function detectServices(bytes: Uint8Array, options: CleanOptions): string[] {
  const cleaner = createCleaner({ ...options, service: 'Auto', noWrap: true, choices: [] }, { write: () => {} });
  cleaner.push(bytes);
  return cleaner.end().services;
}

function findChanges(bytes: Uint8Array, options: CleanOptions): Findings {
  const { output, changes, ...summary } = clean(bytes, options);
  return {
    outcome: outcomeOfSummary(summary) as Preview['outcome'],
    format: summary.format,
    output: readText(output, outputFormat(summary.format, options)),
    lists: { changes, hunks: hunksOf(changes), longLines: [] },
  };
}

function findLongLines(bytes: Uint8Array, options: CleanOptions): Findings {
  const longLines: LongLine[] = [];
  const counter = createLineCounter(options, (line, width) => longLines.push({ line, width }));
  counter.push(bytes);
  const { longest, format } = counter.end();
  return {
    outcome: { status: 'counted', count: longLines.length, longest },
    format,
    lists: { changes: [], hunks: [], longLines },
  };
}

function outputFormat(input: TextFormat, { toUtf8 }: CleanOptions): TextFormat {
  return toUtf8 ? { ...input, encoding: 'utf-8' } : input;
}
