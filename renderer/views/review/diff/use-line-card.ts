import { useCallback, useEffect, useState } from 'react';
import type { Spot } from './pane';
import { diffView } from './view';

/** The pointer must rest this long on a row. */
const DWELL_MS = 600;

interface OpenCard {
  spot: Spot;
  /** It was asked for by a command, so it stays wherever the pointer goes. */
  isAsked: boolean;
}

/** Which row's card is open: the one that the pointer rests on, or the one that was asked for. */
export function useLineCard(): { card?: OpenCard; ask(spot: Spot | undefined): void; close(): void } {
  const [card, setCard] = useState<OpenCard>();
  const close = useCallback(() => {
    if (document.activeElement?.closest('.line-card')) diffView().focus();
    setCard(undefined);
  }, []);
  const ask = useCallback((spot: Spot | undefined) => setCard(spot && { spot, isAsked: true }), []);

  useEffect(() => {
    let timer: number | undefined;
    /** The top of the row that the pointer is on. A click or a key there ends the wait until it leaves that row. */
    let rowTop: number | undefined;
    const isOnCard = ({ target }: Event): boolean => target instanceof Element && target.closest('.line-card') !== null;

    const follow = (event: PointerEvent): void => {
      if (isOnCard(event)) return;
      const target = event.target as Element;
      const isOnText =
        event.buttons === 0 && diffView().element.contains(target) && !target.closest('.find-widget, .scrollbar');
      const spot = isOnText ? diffView().spotAt(event.clientX, event.clientY) : undefined;
      if (spot?.top === rowTop) return;
      rowTop = spot?.top;
      clearTimeout(timer);
      setCard((open) => (open?.isAsked ? open : undefined));
      if (spot) timer = setTimeout(() => setCard((open) => open ?? { spot, isAsked: false }), DWELL_MS);
    };
    const interrupt = (event: Event): void => {
      if (isOnCard(event) && (event as KeyboardEvent).key !== 'Escape') return;
      clearTimeout(timer);
      // A command has taken this key, and may be the one that has just asked for the card.
      if (event.defaultPrevented) setCard((open) => (open?.isAsked ? open : undefined));
      else close();
    };

    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('pointermove', follow, options);
    for (const type of ['pointerdown', 'keydown', 'wheel', 'resize']) window.addEventListener(type, interrupt, options);
    return () => {
      clearTimeout(timer);
      listening.abort();
    };
  }, [close]);

  return { card, ask, close };
}
