// A small capture, in pieces, so that each test can spell out the bytes that it expects.
export const crlf = (...lines: string[]) => lines.map((line) => `${line}\r\n`).join('');

export const PROMPT = crlf('', 'Press <CR> for more !', '');

export const LENS = {
  source:
    crlf(
      'The lens has stood in its crates since the station was automated and the Coast',
      'Guard has now written to say that after many years of asking it has at long',
    ) +
    PROMPT +
    crlf('last agreed to lend it to us.'),
  wrapped: crlf(
    'The lens has stood in its crates since the station was automated and the',
    'Coast Guard has now written to say that after many years of asking it has',
    'at long last agreed to lend it to us.',
  ),
  at40: crlf(
    'The lens has stood in its crates since',
    'the station was automated and the Coast',
    'Guard has now written to say that after',
    'many years of asking it has at long last',
    'agreed to lend it to us.',
  ),
};

export const TABLE = crlf(
  '',
  'Item        Estimate    Raised',
  'Prisms      $1,400      $950',
  'Clockwork   $620        $620',
  '',
);

export const CLOCK = {
  source: crlf(
    'Four hours was usual for a drive of that size, so do look at the cable before you',
    'blame the gears or the governor.',
  ),
  wrapped: crlf(
    'Four hours was usual for a drive of that size, so do look at the cable',
    'before you blame the gears or the governor.',
  ),
};

export const FORUM = LENS.source + TABLE + CLOCK.source;
export const FORUM_CLEANED = LENS.wrapped + TABLE + CLOCK.wrapped;

export const BINARY = Buffer.from(Array.from({ length: 4096 }, (_, index) => (index * index * 31) % 23));

/** Under the settings `HUNGRY_RULE`, a sentence goes with the prompt, which raises a doubt. */
export const HUNGRY_RULE = '[Pier]\nSkip1=-- Pier: any key --;0;1\n';

export const EATEN = 'The keeper rowed out to the rock on the first calm morning of the month.';

export const DOUBTFUL = crlf('Tide notes', '', '-- Pier: any key --', EATEN, '', 'End of the notes', '');

/** An erase code wipes a sentence, which is a worse doubt. */
export const ERASED = crlf(
  'Night log',
  '',
  'The relief boat will not come before the spring tides.\x1b[2K',
  '',
  'End of the log',
  '',
);
