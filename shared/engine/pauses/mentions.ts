// Tells a text that shows a prompt, or talks about one, from a text that was paused.

const SHOWS = 'shows?|showing|displays?|displayed|displaying|prints?|says?|reads|sees?|asks|words|prompts?|prompted';
const LAST_WORD_SHOWS = new RegExp(String.raw`\b(?:${SHOWS})(?: (?:a|an|the|with))?$`, 'i');
const CLAUSE_SHOWS = new RegExp(
  String.raw`\b(?:${SHOWS}|appears?|screen|(?:the|this) message|following|like this|looks? like|example|pauses|stops|waits)\b[^.!?]{0,60}:$`,
  'i',
);
const POINTS_BACK =
  /^(?:(?:will )?appears?\b|(?:is|will be) (?:displayed|shown|printed)|(?:at|on) the (?:foot|bottom|last line)\b|prompts?\b)/;
const GOES_ON_AS_SENTENCE =
  /^ *(?:prompts?\b|appears\b|is (?:displayed|shown)\b)|^ ?(?:["'”]?[,.;)](?: |$)|["'”](?: |$))/;

/** The text before a prompt leads up to it: "the program shows", "you will see this:". */
export const introduces = (before: string): boolean => LAST_WORD_SHOWS.test(before) || CLAUSE_SHOWS.test(before);

/** The line below a prompt goes on about it: "at the foot of the screen". */
export const pointsBack = (below: string): boolean => POINTS_BACK.test(below);

/** What follows a prompt on its line shows that it is part of a sentence. */
export const goesOnAsSentence = (rest: string): boolean => GOES_ON_AS_SENTENCE.test(rest);

/** A quotation mark, a bracket or a quote leader opens just before a prompt. */
export const opensQuotation = (before: string): boolean =>
  /(?:^|[\s([=])["'`“‘]+ ?$|[([{=]$|^(?:\s*[A-Za-z]{0,4}[>:|])+\s*$/.test(before);

export const endsWithArticle = (before: string): boolean => /\b(?:an?|the|this|that|its)$/i.test(before);
