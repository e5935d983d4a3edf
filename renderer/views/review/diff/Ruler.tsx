import type { CSSProperties, KeyboardEvent, PointerEvent, ReactNode } from 'react';
import { SETTINGS } from '../../../../shared/settings';
import { override } from '../../../stores/options/store';
import { useGeometry } from './view';

const { min, max } = SETTINGS.width;
const LABELLED_COLUMNS = 40;

interface RulerProps {
  width: number | undefined;
  isInline: boolean;
  beforeTitle: string;
}

/** Names the two sides, and marks the columns of the result. Its handle, shown when there is a width, sets that. */
export function Ruler({ width, isInline, beforeTitle }: RulerProps): ReactNode {
  const { paneLeft, textLeft, scrollLeft, columnWidth } = useGeometry();
  const setWidth = (columns: number): void => override({ width: Math.min(Math.max(Math.round(columns), min), max) });

  function drag(event: PointerEvent<HTMLElement>): void {
    const handle = event.currentTarget;
    if (event.type === 'pointerdown') return handle.setPointerCapture(event.pointerId);
    if (!handle.hasPointerCapture(event.pointerId)) return;
    setWidth((event.clientX - handle.parentElement!.getBoundingClientRect().left) / columnWidth);
  }

  function step(event: KeyboardEvent): void {
    const columns = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1, PageUp: 10, PageDown: -10 }[event.key];
    if (columns && width) setWidth(width + columns);
  }

  const firstTen = Math.floor(scrollLeft / columnWidth / 10) + 1;
  const tens = Array.from({ length: LABELLED_COLUMNS }, (_, index) => (firstTen + index) * 10);
  return (
    <div className="ruler" style={{ '--column': `${columnWidth}px` } as CSSProperties}>
      {!isInline && (
        <>
          <h3>{beforeTitle}</h3>
          <h3 className="ruler-after" style={{ left: paneLeft }}>
            After
          </h3>
        </>
      )}
      <div className="ruler-window" style={{ left: textLeft }}>
        <div className="ruler-scale" style={{ left: -scrollLeft }}>
          {tens.map((column) => (
            <span
              key={column}
              aria-hidden
              hidden={Math.abs(column - (width ?? 0)) < 4}
              style={{ left: column * columnWidth }}
            >
              {column}
            </span>
          ))}
          {width && (
            <div
              className="ruler-handle"
              role="slider"
              tabIndex={0}
              title="Drag to set the width"
              aria-label="Ruler"
              aria-valuenow={width}
              aria-valuemin={min}
              aria-valuemax={max}
              style={{ left: width * columnWidth }}
              onPointerDown={drag}
              onPointerMove={drag}
              onKeyDown={step}
            >
              {width}
            </div>
          )}
        </div>
      </div>
    </div>
  );
}
