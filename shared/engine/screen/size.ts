export const USUAL_WIDTH = 80;
export const USUAL_HEIGHT = 24;
/** A move beyond this column or row means "to the edge", and tells nothing of the screen's size. */
export const MAX_WIDTH = 250;
export const MAX_HEIGHT = 96;

/** The size of the terminal, as far as the capture has shown it. */
export interface Size {
  /** 0 while unknown. Then no text is wrapped. */
  width: number;
}
