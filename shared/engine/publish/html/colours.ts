// A terminal's pen as a style, in the colours of the PC screens that most callers had.
import type { Pen } from '../../document';

type Rgb = readonly [red: number, green: number, blue: number];

// prettier-ignore
const VGA: readonly string[] = [
  '#000000', '#aa0000', '#00aa00', '#aa5500', '#0000aa', '#aa00aa', '#00aaaa', '#aaaaaa',
  '#555555', '#ff5555', '#55ff55', '#ffff55', '#5555ff', '#ff55ff', '#55ffff', '#ffffff',
];
const [BLACK, GREY, FIRST_BRIGHT] = [0, 7, 8];
/** After the 16 come a cube of 6 levels a side, and then 24 greys. */
const CUBE_LEVELS: readonly number[] = [0, 95, 135, 175, 215, 255];
const FIRST_GREY = VGA.length + CUBE_LEVELS.length ** 3;
/** What WCAG asks of text. */
const LEAST_CONTRAST = 4.5;

/** A picture keeps its exact colours. Words are made just light or dark enough to be read on their background. */
export function styleOf(pen: Pen, isWords: boolean): string {
  const { foreground = GREY, background = BLACK } = pen;
  const brightens = pen.bold && typeof foreground === 'number' && foreground < FIRST_BRIGHT;
  const colours = [rgbOf(brightens ? foreground + FIRST_BRIGHT : foreground), rgbOf(background)];
  const [ink, paper] = (pen.inverse ? colours.reverse() : colours) as [Rgb, Rgb];
  return [
    `color:${hexOf(isWords ? readable(ink, paper) : ink)}`,
    (pen.inverse || pen.background !== undefined) && `background:${hexOf(paper)}`,
    pen.italic && 'font-style:italic',
    pen.underline && 'text-decoration:underline',
  ]
    .filter(Boolean)
    .join(';');
}

function rgbOf(colour: number | string): Rgb {
  const hex = typeof colour === 'string' ? colour : VGA[colour];
  if (hex !== undefined)
    return each((channel) => Number.parseInt(hex.slice(1 + 2 * channel, 3 + 2 * channel), 16) || 0);
  const index = colour as number;
  if (index >= FIRST_GREY) return each(() => 8 + 10 * (index - FIRST_GREY));
  const side = CUBE_LEVELS.length;
  return each((channel) => CUBE_LEVELS[Math.floor((index - VGA.length) / side ** (2 - channel)) % side]!);
}

function readable(ink: Rgb, paper: Rgb): Rgb {
  const goal = contrast([255, 255, 255], paper) > contrast([0, 0, 0], paper) ? 255 : 0;
  let mixed = ink;
  for (let percent = 5; percent <= 100 && contrast(mixed, paper) < LEAST_CONTRAST; percent += 5) {
    mixed = each((channel) => Math.round(ink[channel] + ((goal - ink[channel]) * percent) / 100));
  }
  return mixed;
}

/** As WCAG 2 defines it. */
function contrast(one: Rgb, other: Rgb): number {
  const [a, b] = [luminance(one) + 0.05, luminance(other) + 0.05];
  return Math.max(a, b) / Math.min(a, b);
}

function luminance(colour: Rgb): number {
  const [red, green, blue] = each((channel) => {
    const share = colour[channel] / 255;
    return share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4;
  });
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

const each = (level: (channel: 0 | 1 | 2) => number): Rgb => [level(0), level(1), level(2)];
const hexOf = (colour: Rgb): string => `#${colour.map((level) => level.toString(16).padStart(2, '0')).join('')}`;
