import type { Layout } from './layout';
import type { Pane } from './pane';

/** Notes the source line at the top of the view and the text cursor. What it returns puts them back in another layout. */
export function rememberPlace(
  old: Layout,
  left: Pane,
  right: Pane,
  active: Pane,
): (layout: Layout, movesCursor: boolean) => void {
  const [scrollTop, scrollLeft] = [right.editor.getScrollTop(), right.editor.getScrollLeft()];
  const line = old.linesOf(left.rowAt(old, right.editor.getVisibleRanges()[0]?.startLineNumber ?? 1)).start;
  const offset = right.topOf(old, line) - scrollTop;
  const caret = active.caret(old);
  return (layout, movesCursor) => {
    const position = { scrollLeft, scrollTop: scrollTop > 0 ? right.topOf(layout, line) - offset : 0 };
    // Monaco passes a position to the other side only if it differs from the last, which with new models it may not.
    for (const pane of [left, right]) {
      if (movesCursor) pane.setCaret(layout, caret);
      pane.editor.setScrollPosition(position);
    }
  };
}
