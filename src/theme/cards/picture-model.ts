/** What opens an overlay. */
export type Gesture = 'press' | 'hover' | 'context';

/** The example that a page's card shows. */
export interface Picture {
  /** Its bare page. */
  url: string;
  /** Given when the page is known to be about an overlay. */
  gesture?: Gesture | undefined;
}
