import type { TextFormat } from '../report';
import { ByteBuffer, LF } from '../text/bytes';
import { type Line, textOf } from '../text/line';
import { platformDecoder } from '../text/platform';
import { ASCII } from './encodings';
import { Reader } from './reader';
import { sauceStart } from './sauce';

function forEachLine(bytes: Uint8Array, format: TextFormat, visit: (line: Line, reader: Reader) => void): Reader {
  const reader: Reader = new Reader({ format }, { take: (line) => visit(line.original ?? line, reader) });
  reader.push(bytes);
  reader.end();
  return reader;
}

/** The lines of a text as changes number them: without line ends, BOM or SAUCE record, but with control codes. */
export function readLines(bytes: Uint8Array, format: TextFormat): string[] {
  const lines: string[] = [];
  forEachLine(bytes, format, (line, reader) => lines.push(textOf(line, reader.charset)));
  return lines;
}

/** The same lines as one text, each ended by a line feed. Decoding them together is several times faster. */
export function readText(bytes: Uint8Array, format: TextFormat): string {
  return plainText(bytes, format) ?? joinedLines(bytes, format);
}

/** ASCII with ordinary line ends and no padding need not be cut into lines at all. */
function plainText(bytes: Uint8Array, { encoding, lineEnd }: TextFormat): string | undefined {
  if (encoding !== ASCII.name || lineEnd === 'lfcr' || sauceStart(bytes) < bytes.length) return undefined;
  const text = platformDecoder('utf-8').decode(bytes).replaceAll('\r\n', '\n');
  if (['\r', '\0', '\x1a'].some((code) => text.includes(code))) return undefined;
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

function joinedLines(bytes: Uint8Array, format: TextFormat): string {
  const text = new ByteBuffer(bytes.length + 1);
  const { charset } = forEachLine(bytes, format, (line) => {
    text.append(line.bytes, line.start, line.end);
    text.push(LF);
  });
  return charset.decode(text.bytes, 0, text.length);
}
