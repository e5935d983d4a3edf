import './DiffPane.css';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { showError } from '../../../stores/messages/toasts';
import { modeOf, useOptions } from '../../../stores/options/store';
import { useCursor } from '../../../stores/review/cursor';
import { usePreview, type Shown } from '../../../stores/review/preview';
import { isInline, needsSmallType, useShell } from '../../../stores/window/store';
import { Menu, type Point } from '../../../ui/Popover';
import { useLasting } from '../../../ui/use-lasting';
import { menuItem } from '../../commands/menu-items';
import { Ruler } from './Ruler';
import { diffView } from './view';

export function DiffPane({ shown }: { shown: Shown }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [menuAt, setMenuAt] = useState<Point>();
  const isStale = usePreview((state) => state.isStale);
  const isSlow = useLasting(isStale);
  const isCount = shown.output === undefined;
  const inline = useShell(isInline) || isCount;
  const smallType = useShell(needsSmallType) && !isCount;
  const fold = useShell((shell) => shell.view.fold);
  const width = useOptions((state) => (['wrap', 'count'].includes(modeOf(state)) ? state.settings.width : undefined));
  const stop = useCursor((cursor) => cursor.stop);

  useLayoutEffect(() => {
    const { element } = diffView();
    const openMenu = (event: MouseEvent): void => {
      if ((event.target as Element).closest('.find-widget')) return;
      event.preventDefault();
      // The menu key has no pointer; it means the text cursor.
      if (event.button === 2) diffView().pointAt(event.clientX, event.clientY);
      setMenuAt({ x: event.clientX, y: event.clientY });
    };
    host.current!.append(element);
    element.addEventListener('contextmenu', openMenu);
    return () => element.removeEventListener('contextmenu', openMenu);
  }, []);
  useLayoutEffect(
    () => void diffView().show(shown, { isInline: inline, fold }).catch(showError),
    [shown, inline, fold],
  );
  useLayoutEffect(() => diffView().setStop(stop), [stop]);
  useLayoutEffect(() => diffView().setColumns(width, smallType), [width, smallType]);
  useEffect(
    () =>
      useCursor.subscribe(({ reveal }, before) => reveal && reveal !== before.reveal && diffView().reveal(reveal.line)),
    [],
  );

  return (
    <section className="diff" aria-label="Diff" aria-busy={isStale} data-layout={inline ? 'inline' : 'side-by-side'}>
      <Ruler width={width} isInline={inline} />
      <div ref={host} className="diff-host" />
      {isSlow && <div className="diff-updating">Updating…</div>}
      {menuAt && (
        <Menu
          label="Lines"
          at={menuAt}
          onClose={() => setMenuAt(undefined)}
          groups={[
            [menuItem('reject'), menuItem('rejectKind')],
            [menuItem('keepLines'), menuItem('wrapLines'), menuItem('teach')],
            [{ label: 'Copy', run: () => document.execCommand('copy') }, menuItem('find')],
          ]}
        />
      )}
    </section>
  );
}
