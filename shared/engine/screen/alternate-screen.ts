import { quoted } from '../output/doubt-log';
import type { StageContext } from '../stage';
import { wordsIn } from '../text/redraws';
import { Page } from './page';
import type { Row } from './row';
import { Screen } from './screen';
import type { Size } from './size';

/** The second screen, which a full-screen program draws on and the terminal then throws away. */
export class AlternateScreen {
  readonly screen: Screen;
  private readonly firstSource: number;
  /** Many programs clear it as they leave. These are the rows as they stood before it was last cleared. */
  private cleared: Row[] = [];
  private sample: string | undefined;

  constructor(
    private readonly context: StageContext,
    size: Size,
    private readonly main: Screen,
  ) {
    this.screen = new Screen(new Page(context.charset), size, context.charset);
    this.screen.height = main.height;
    this.firstSource = this.screen.page.source = main.page.source;
  }

  clear(): void {
    const shown = this.shownRows();
    if (shown.length > 0) this.cleared = shown;
    this.screen.newPage();
  }

  /** Reports all that has been drawn so far as removed, and forgets the rows that can no longer be seen. */
  report(): void {
    const { page, top } = this.screen;
    const { stretch } = this.main.page;
    page.stretch.rows.forEach((row, at) => {
      page.note(page.base + at, true);
      page.stretch.discard(row, page.source, this.context.charset);
    });
    for (const erasure of page.split(top).erasures) {
      if (wordsIn(erasure.text).length > wordsIn(this.sample ?? '').length && wordsIn(this.sample ?? '').length < 3)
        this.sample = erasure.text;
      stretch.erasures.push({ ...erasure, isExplained: true });
    }
    stretch.blame('Full-screen program');
  }

  leave(keeps: boolean): void {
    const { main } = this;
    const shown = this.shownRows();
    const kept = shown.length > 0 ? shown : this.cleared;
    main.learnHeight(this.screen.height);
    // What is kept is not reported as gone.
    if (keeps) for (const row of kept) row.freshTo = 0;
    this.report();
    if (keeps && kept.length > 0) {
      main.newPage();
      for (const row of kept) {
        row.freshen(0, row.length);
        main.page.insert(main.y, row);
        main.index();
      }
    } else if (this.sample !== undefined) {
      const message = `What a full-screen program drew was dropped, such as ${quoted(this.sample)}.`;
      this.context.doubts.note('screen', this.firstSource, `${message} It can be kept with --keep-screens.`);
    }
  }

  private shownRows(): Row[] {
    const { page, top } = this.screen;
    const rows = page.stretch.rows.slice(top - page.base, Math.max(0, page.end - page.base));
    return rows.slice(
      Math.max(
        0,
        rows.findIndex((row) => !row.isBlank),
      ),
    );
  }
}
