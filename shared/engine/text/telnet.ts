import { CR, LF, SPACE, TAB } from './bytes';

/** "Interpret as command": telnet's escape. */
export const IAC = 0xff;
const END_OF_RECORD = 0xef;
const SUBNEGOTIATION_END = 0xf0;
const SUBNEGOTIATION = 0xfa;
const LAST_OPTION = 0x2f;
const MAX_SUBNEGOTIATION_BYTES = 256;

/**
 * Where the telnet command at `at` ends; `at` if there is none. In a code page these bytes are also letters, so until
 * `isTelnet` is known only a command about an option that is no printable character counts.
 */
export function telnetCommandEnd(bytes: Uint8Array, at: number, end: number, isTelnet: boolean): number {
  const verb = at + 1 < end ? bytes[at + 1]! : 0;
  if (verb < END_OF_RECORD || verb === IAC) return at;
  if (verb < SUBNEGOTIATION) return isTelnet ? at + 2 : at;
  const option = at + 2 < end ? bytes[at + 2]! : IAC;
  const isControl = option < SPACE && option !== TAB && option !== CR && option !== LF;
  if (!isControl && !(isTelnet && option <= LAST_OPTION)) return at;
  if (verb !== SUBNEGOTIATION) return at + 3;
  for (let last = at + 3; last + 1 < Math.min(end, at + MAX_SUBNEGOTIATION_BYTES); last++) {
    if (bytes[last] === IAC && bytes[last + 1] === SUBNEGOTIATION_END) return last + 2;
  }
  return at;
}
