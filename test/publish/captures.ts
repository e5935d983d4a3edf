const message = (number: number, writer: string, subject: string, body: string) => `Msg#: ${number}   Area: Harbour Talk
Date: 03-14-93  21:0${number % 10}
From: ${writer.padEnd(44)}Read: Yes    Replied: No
  To: All
Subj: ${subject}

${body}
`;

export const PROSE = `The night operator said that the second line would be back before the
weekend and that nobody should call the old number until then because it
now rings in a bakery across the street.`;

export const TABLE = `Line   Speed   Number       Hours                 Remarks
----   -----   ----------   -------------------   ---------------------------
1      2400    555-0100     all day               the old modem, rather noisy
2      14400   555-0101     from six in evening   members only`;

export const BOX = `╔══════════════════╗
║  HARBOUR  BOARD  ║
╚══════════════════╝`;

export const COLOURED = '\x1b[34m[F]\x1b[1;33m Files        \x1b[0;30;46m[M]\x1b[0m Mail        [G] Goodbye';

export const QUOTES = ` JD> > Has anyone tried the second line since the storm came through here,
 JD> > or is it only my own modem that has given up on it for good?
 JD> I tried it twice on Sunday and heard nothing at all but a hum, so I do
 JD> not think that your modem is to blame for it this time.`;

export const LIST = `1. Switch the modem off, and wait until all of the lights on its front have
   gone out before you do anything else.
2. Dial the new number by hand, and listen for the tone that the board sends
   when it picks up the line.`;

/** A message base with a block of every kind. */
export const BOARD = [
  BOX,
  COLOURED,
  message(101, 'Ann Marsh', 'The second line', `${PROSE}\n\n${TABLE}`),
  message(102, 'Bo <Keel>', 'Re: The second line', `${QUOTES}\n\n${LIST}`),
  message(
    103,
    'Cy Tiller',
    'Where to look',
    `${PROSE} See\nftp://files.example.org/${'a-very-long-path/'.repeat(6)}list.txt`,
  ),
].join('\n\n');
