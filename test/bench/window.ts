// The window, timed inside its page: from the user's act to the frame that shows the result.
import { prepareUnattendedRuntime } from '../../build/runtime/unattended';
import { hardWrap, sentences } from '../engine/made-up-capture';
import { seededRandom } from '../engine/random';
import { Desk, Home } from '../window/launch';
import { MB } from './captures';
import { type Material, writeRepeated } from './material';
import { limited, median, type Row, type Stopwatch } from './timing';

/** As long as a quick user takes between two acts. */
const PAUSE_MS = 1500;
const GIVE_UP_MS = 60_000;
const FRAME_MS = 1000 / 60;
const START_OF_LINE = { position: { x: 2, y: 5 } };

/** Each file starts with three paragraphs that are too wide, so that every act changes the first screen. */
const MARKS = ['Rejected', 'Kept', 'Edited'];
const OPENING = Buffer.from(
  MARKS.flatMap((mark, at) => [...hardWrap(`${mark} words. ${sentences(seededRandom(at), 3)}`, 86), '', '']).join('\n'),
);

// As text, because tsx wraps named functions in a helper that the page lacks.
const watchFor = (event: string) => `window.watched = new Promise((resolve, reject) => {
  const shown = () => document.querySelector('.diff .editor.modified .line-after')
    && Array.from(document.querySelectorAll('.diff .editor.modified .view-line'), (line) => line.textContent).sort().join();
  const before = shown();
  let start;
  addEventListener('${event}', ({ timeStamp }) => (start = timeStamp), { capture: true, once: true });
  const observer = new MutationObserver(() => {
    const now = shown();
    if (!start || !now || now === before) return;
    observer.disconnect();
    requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
  });
  observer.observe(document.body, { subtree: true, childList: true, characterData: true });
  setTimeout(() => reject(new Error('The result on show did not change.')), ${GIVE_UP_MS});
}), 0`;

/** `event` is the one with which the act reaches the page. */
async function timed({ page }: Desk, event: string, act: () => Promise<void>) {
  await page.waitForTimeout(PAUSE_MS);
  await page.evaluate(watchFor(event));
  await act();
  return page.evaluate<number>('window.watched');
}

/** Median milliseconds of each act. Each round has a fresh window, as the first file of the day does. */
async function inFreshWindows<Act extends string>(
  rounds: number,
  pieces: Uint8Array[],
  size: number,
  acts: (desk: Desk, file: string) => Promise<Record<Act, number>>,
) {
  const tidyUp = await prepareUnattendedRuntime();
  const results: Record<Act, number>[] = [];
  while (results.length < rounds) {
    const home = new Home();
    home.settle();
    writeRepeated(home.path('capture.txt'), [OPENING, ...pieces], size);
    const desk = await Desk.launch(home);
    try {
      results.push(await acts(desk, home.path('capture.txt')));
    } finally {
      await desk.close();
      home.remove();
    }
  }
  tidyUp();
  return (act: Act) => median(results.map((result) => result[act]));
}

async function open(desk: Desk, file: string) {
  await desk.drop(file);
  await desk.shows('capture.txt');
}

export async function firstScreen({ rounds }: Stopwatch, material: Material): Promise<Row[]> {
  const time = await inFreshWindows(rounds, material.pieces(), 10 * MB, async (desk, file) => ({
    drop: await timed(desk, 'drop', () => desk.drop(file)),
  }));
  return [limited('window, first screen of 10 MB', time('drop'), 1500, 500)];
}

export async function toggle({ rounds }: Stopwatch, material: Material): Promise<Row[]> {
  const time = await inFreshWindows(rounds, material.pieces(), MB, async (desk, file) => {
    await open(desk, file);
    return { justify: await timed(desk, 'click', () => desk.page.getByLabel('Justify').click()) };
  });
  return [limited('window, toggle Justify at 1 MB', time('justify'), 300, 100)];
}

export async function choices({ rounds }: Stopwatch, material: Material): Promise<Row[]> {
  const time = await inFreshWindows(rounds, material.pieces(), 10 * MB, async (desk, file) => {
    await open(desk, file);
    const line = (mark: string) => desk.line('after', `${mark} words.`).first();
    await line('Rejected').click(START_OF_LINE);
    const reject = await timed(desk, 'click', () => desk.button('Reject').click());
    await line('Kept').click({ ...START_OF_LINE, button: 'right' });
    const keep = await timed(desk, 'mouseup', () => desk.page.getByRole('menuitem', { name: /^Keep/ }).click());
    await line('Edited').click(START_OF_LINE);
    const edit = await timed(desk, 'keydown', () => desk.page.keyboard.press('x'));
    return { reject, keep, edit };
  });
  return [
    limited('window, reject a change in 10 MB', time('reject'), 150, FRAME_MS),
    limited('window, keep a block as it is in 10 MB', time('keep'), 150, FRAME_MS),
    limited('window, type a letter in 10 MB', time('edit'), 150, FRAME_MS),
  ];
}
