// The engine's work on the capture on show.
import {
  CaptureError,
  clean,
  createCleaner,
  createLineCounter,
  hunksOf,
  readScreen,
  readText,
} from '../../../shared/engine';
import type { Choice, CleanOptions } from '../../../shared/engine/options';
import type { TextFormat } from '../../../shared/engine/report';
import type {
  BlockReason,
  Cleaned,
  LongLine,
  Preview,
  PreviewLists,
  PreviewReply,
  PreviewRequest,
} from '../../../shared/ipc/preview';
import type { Refusal } from '../../../shared/ipc/queue';
import { outcomeOf, outcomeOfSummary } from '../../runs/job';
import type { Capture } from './captures';

type Findings = Pick<Preview, 'outcome' | 'format' | 'output' | 'unencodable'> & { lists: PreviewLists };

export function preview(
  { bytes, fingerprint }: Capture,
  { options, count, heldSource }: Pick<PreviewRequest, 'options' | 'count' | 'heldSource'>,
): PreviewReply {
  try {
    const { lists, ...findings } = count ? findLongLines(bytes, options) : findChangesAnyway(bytes, options);
    const sourceKey = `${fingerprint} ${findings.format.encoding}`;
    const source = sourceKey === heldSource ? undefined : readText(bytes, findings.format);
    return { status: 'previewed', fingerprint, sourceKey, source, lists: JSON.stringify(lists), ...findings };
  } catch (error) {
    return outcomeOf(error) as Refusal;
  }
}

export function cleanStretch(lines: string[], options: CleanOptions, choiceLists: Choice[][]): Cleaned[] {
  const bytes = new TextEncoder().encode(`${lines.join('\n')}\n`);
  return choiceLists.map((choices) => {
    const { output, changes, format } = clean(bytes, { ...options, encoding: 'utf-8', asText: true, choices });
    return { lines: readText(output, format).split('\n').slice(0, -1), changes, hunks: hunksOf(changes) };
  });
}

export function explainBlocks(bytes: Uint8Array, options: CleanOptions): string {
  const blocks: BlockReason[] = [];
  const cleaner = createCleaner(
    { ...options, choices: [] },
    {
      write: () => {},
      block: ({ kind, source, reason, certainty, prose }) =>
        blocks.push({ kind, source, reason, certainty, isProse: prose !== undefined }),
    },
  );
  cleaner.push(bytes);
  cleaner.end();
  return JSON.stringify(blocks);
}

export function screenRows(bytes: Uint8Array, options: CleanOptions): string {
  return JSON.stringify(readScreen(bytes, options));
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

/** A typed character that the encoding lacks must stay in view, or it could not be mended. */
function findChangesAnyway(bytes: Uint8Array, options: CleanOptions): Findings {
  try {
    return findChanges(bytes, options);
  } catch (error) {
    if (!(error instanceof CaptureError && error.code === 'unencodable')) throw error;
    return { ...findChanges(bytes, { ...options, toUtf8: true }), unencodable: error.message };
  }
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
