import './DiffPane.css';
import './rows.css';
import { useEffect, useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import type { ScreenRow } from '../../../../shared/engine/document';
import { showError } from '../../../stores/messages/toasts';
import { modeOf, useOptions } from '../../../stores/options/store';
import { arriveAt, useCursor } from '../../../stores/review/cursor';
import { blocksOf, canShowScreen, screenOf } from '../../../stores/review/insight';
import { usePreview } from '../../../stores/review/preview';
import type { Shown } from '../../../stores/review/shown';
import { useRun } from '../../../stores/run/store';
import { isInline, needsSmallType, useShell } from '../../../stores/window/store';
import { useLasting } from '../../../ui/use-lasting';
import { ChangeMap } from './ChangeMap';
import { LineCard } from './LineCard';
import { LineMenu, type MenuTarget } from './LineMenu';
import { Ruler } from './Ruler';
import { useLineCard } from './use-line-card';
import { diffView } from './view';

export function DiffPane({ shown }: { shown: Shown }): ReactNode {
  const host = useRef<HTMLDivElement>(null);
  const [menu, setMenu] = useState<MenuTarget>();
  const { card, ask, close } = useLineCard();
  const isStale = usePreview((state) => state.isStale);
  const isSlow = useLasting(isStale);
  const isCount = shown.outcome.status === 'counted';
  const isWhole = !isCount && !shown.isPartial;
  const inline = useShell(isInline) || isCount;
  const smallType = useShell(needsSmallType) && !isCount;
  const { fold, blanks } = useShell((shell) => shell.view);
  const width = useOptions((state) => (['wrap', 'count'].includes(modeOf(state)) ? state.settings.width : undefined));
  const isEditable = useRun((run) => !run.saving) && isWhole;
  const screen = useScreen(shown);
  const stop = useCursor((cursor) => cursor.stop);
  const errand = useCursor((cursor) => cursor.errand);

  useLayoutEffect(() => {
    const { element } = diffView();
    const openMenu = (event: MouseEvent): void => {
      if ((event.target as Element).closest('.find-widget')) return;
      event.preventDefault();
      const at = { x: event.clientX, y: event.clientY };
      // The menu key has no pointer; it means the text cursor.
      const isClick = event.button === 2 || event.ctrlKey;
      const spot = isClick ? diffView().spotAt(at.x, at.y) : diffView().spotOfCursor();
      if (isClick) diffView().pointAt(at.x, at.y);
      const change = spot?.change ?? -1;
      if (change >= 0) useCursor.setState({ stop: change });
      setMenu({ at, change });
    };
    host.current!.append(element);
    element.addEventListener('contextmenu', openMenu);
    return () => element.removeEventListener('contextmenu', openMenu);
  }, []);
  useLayoutEffect(
    () => void diffView().show(shown, { isInline: inline, fold, screen }).catch(showError),
    [shown, inline, fold, screen],
  );
  useLayoutEffect(() => diffView().setStop(stop), [stop]);
  useLayoutEffect(
    () => diffView().setOptions({ ruler: width, smallType, showsBlanks: blanks, isEditable }),
    [width, smallType, blanks, isEditable],
  );
  useEffect(close, [close, shown.id, shown.choices, inline, stop]);
  useEffect(() => {
    if (
      errand?.id !== shown.id ||
      (errand.do === 'reveal' && shown.isPartial && errand.line >= shown.sourceLines.length)
    )
      return;
    useCursor.setState({ errand: undefined });
    if (errand.do === 'find') diffView().find();
    else if (errand.do === 'explain') ask(diffView().spotOfCursor());
    else {
      const arrive = (change: number | undefined): unknown => change !== undefined && arriveAt(errand.line, change);
      diffView().reveal(errand.line, errand.ifHidden).then(arrive, showError);
    }
  }, [errand, shown, ask]);

  return (
    <section
      className="diff"
      aria-label="Diff"
      aria-busy={isStale}
      data-layout={inline ? 'inline' : 'side-by-side'}
      data-screen={screen && ''}
    >
      <Ruler width={width} isInline={inline} beforeTitle={screen ? 'Before, as the caller saw it' : 'Before'} />
      <div className={isSlow && !shown.isPartial ? 'diff-body diff-outdated' : 'diff-body'}>
        {/* The blocks are asked for ahead of the pointer's rest. Their card reports a failure. */}
        <div ref={host} className="diff-host" onPointerEnter={() => isWhole && blocksOf(shown)} />
        <ChangeMap shown={shown} />
      </div>
      {isSlow && <div className="diff-updating">{shown.isPartial ? 'Reading the rest…' : 'Updating…'}</div>}
      {card && isWhole && (
        <LineCard key={card.spot.top} shown={shown} spot={card.spot} takesFocus={card.isAsked} onClose={close} />
      )}
      {menu && <LineMenu shown={shown} target={menu} onClose={() => setMenu(undefined)} />}
    </section>
  );
}

/** The rows that a terminal drew, if they are wanted and have come. */
function useScreen(shown: Shown): readonly ScreenRow[] | undefined {
  const [held, setHeld] = useState<{ sourceKey: string; rows: ScreenRow[] }>();
  const isWanted = useShell((shell) => shell.view.colours) && canShowScreen(shown);
  useEffect(() => {
    if (!isWanted) return;
    let isCurrent = true;
    screenOf(shown).then((rows) => isCurrent && setHeld({ sourceKey: shown.sourceKey, rows }), showError);
    return () => void (isCurrent = false);
  }, [isWanted, shown]);
  return isWanted && held?.sourceKey === shown.sourceKey ? held.rows : undefined;
}
