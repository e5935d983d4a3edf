// A terminal's colours as classes, which is the only way that Monaco takes them.
import type { Pen } from '../../../../shared/engine/document';

/** The sixteen of a VGA card, in the order of their codes. */
const VGA = '000 a00 0a0 a50 00a a0a 0aa aaa 555 f55 5f5 ff5 55f f5f 5ff fff'.split(' ');
const [BLACK, GREY, BRIGHT] = [0, 7, 8];
/** After those, xterm has a cube of six levels a side, and then a ramp of greys. */
const CUBE_LEVELS = [0, 95, 135, 175, 215, 255];
const FIRST_OF_RAMP = VGA.length + CUBE_LEVELS.length ** 3;

function cssColour(colour: number | string): string {
  if (typeof colour === 'string') return colour;
  if (colour < VGA.length) return `#${VGA[colour]}`;
  const level = (place: number): number =>
    colour < FIRST_OF_RAMP
      ? CUBE_LEVELS[Math.floor((colour - VGA.length) / place) % 6]!
      : 8 + 10 * (colour - FIRST_OF_RAMP);
  return `rgb(${level(36)} ${level(6)} ${level(1)})`;
}

const sheet = new CSSStyleSheet();
document.adoptedStyleSheets.push(sheet);
const classes = new Map<string, string>();

export function classOfPen({ foreground = GREY, background = BLACK, bold, italic, underline, inverse }: Pen): string {
  // Callers saw bold as the brighter colour.
  const ink = bold && typeof foreground === 'number' && foreground < BRIGHT ? foreground + BRIGHT : foreground;
  const style = [
    `color: ${cssColour(inverse ? background : ink)}`,
    `background: ${cssColour(inverse ? ink : background)}`,
    italic && 'font-style: italic',
    underline && 'text-decoration: underline',
  ]
    .filter(Boolean)
    .join('; ');
  if (!classes.has(style)) {
    const name = `pen-${classes.size}`;
    sheet.insertRule(`.monaco-editor .pen.${name} { ${style} }`);
    classes.set(style, name);
  }
  return classes.get(style)!;
}
