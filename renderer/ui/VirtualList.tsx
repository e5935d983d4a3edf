import './VirtualList.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useId, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Point } from './Popover';

interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  rowHeight: number;
  /** -1 for none. */
  selected: number;
  /** A click or an arrow key. */
  onSelect(index: number): void;
  /** Lets Shift and Ctrl select several. `selected` is then the one that has the focus. */
  several?: { has(item: Item): boolean; toggle(item: Item): void; extendTo(item: Item): void; all(): void };
  /** A right click, or the menu key. */
  onMenu?(index: number, at: Point): void;
  /** In a list whose rows move, names the selected item. */
  selectionKey?: unknown;
  /** A double click or Enter. */
  onActivate?(index: number): void;
  /** Lets a typed letter select the next item that starts with it. */
  textOf?(item: Item): string;
  className?: string;
  takesFocus?: boolean;
  children(item: Item): ReactNode;
}

/** A list box that draws only the rows in view, so its length does not matter. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  const { label, items, rowHeight, selected, onSelect, onActivate, textOf, className = '', children } = props;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 6,
  });
  const { several, onMenu, selectionKey = selected } = props;
  const last = useRef({ selected: -1, selectionKey: undefined as unknown });
  useEffect(() => {
    const before = last.current;
    last.current = { selected, selectionKey };
    const { startIndex = 0, endIndex = -1 } = virtualizer.range ?? {};
    // A row that moves is followed only if it was in view, and not away from the top, where new rows arrive.
    const isFollowed = startIndex > 0 && before.selected >= startIndex && before.selected <= endIndex;
    if (selected >= 0 && (selectionKey !== before.selectionKey || isFollowed)) virtualizer.scrollToIndex(selected);
  }, [virtualizer, selected, selectionKey]);

  function pick(index: number, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void {
    if (several && shiftKey) several.extendTo(items[index]!);
    else if (several && (ctrlKey || metaKey)) several.toggle(items[index]!);
    else onSelect(index);
  }

  function openMenu(event: MouseEvent): void {
    const pointed = (event.target as Element).closest<HTMLElement>('[data-index]');
    // The menu key has no pointer; it means the selected row.
    const row = event.button === 2 ? pointed : document.getElementById(`${id}-${selected}`);
    if (!onMenu || !row) return;
    event.preventDefault();
    const { left, bottom } = row.getBoundingClientRect();
    onMenu(
      Number(row.dataset.index),
      event.button === 2 ? { x: event.clientX, y: event.clientY } : { x: left, y: bottom },
    );
  }

  function indexAfter(key: string): number | undefined {
    const page = Math.max(1, Math.floor(scroller.current!.clientHeight / rowHeight) - 1);
    const steps = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, End: Infinity, Home: -Infinity };
    if (key in steps) return Math.min(Math.max(selected + steps[key as keyof typeof steps], 0), items.length - 1);
    if (!textOf || key.length !== 1) return undefined;
    const starts = (item: Item): boolean => textOf(item).toLowerCase().startsWith(key.toLowerCase());
    const next = items.findIndex((item, index) => index > selected && starts(item));
    return next >= 0 ? next : items.findIndex(starts);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (several && (event.ctrlKey || event.metaKey) && event.code === 'KeyA') {
      event.preventDefault();
      several.all();
    }
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const index = event.key === 'Enter' ? selected : indexAfter(event.key);
    if (index === undefined || index < 0) return;
    event.preventDefault();
    if (event.key === 'Enter') (onActivate ?? onSelect)(index);
    else if (event.key.length === 1) onSelect(index);
    else pick(index, event);
  }

  const onRow = (act?: (index: number, event: MouseEvent) => void) => (event: MouseEvent) => {
    const row = (event.target as Element).closest<HTMLElement>('[data-index]');
    if (row) act?.(Number(row.dataset.index), event);
  };

  const rows = virtualizer.getVirtualItems();
  return (
    <div
      ref={scroller}
      className={`list ${className}`}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={rows.some((row) => row.index === selected) ? `${id}-${selected}` : undefined}
      data-autofocus={props.takesFocus}
      onKeyDown={onKeyDown}
      aria-multiselectable={several && true}
      onContextMenu={openMenu}
      onClick={onRow(pick)}
      onDoubleClick={onRow(onActivate)}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <div
            key={index}
            id={`${id}-${index}`}
            className="list-row"
            role="option"
            aria-selected={index === selected || (several?.has(items[index]!) ?? false)}
            data-focused={index === selected || undefined}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            data-index={index}
            style={{ height: rowHeight, top: start }}
          >
            {children(items[index]!)}
          </div>
        ))}
      </div>
    </div>
  );
}
