import { reportMisuse } from '../report-misuse.ts';
import { createScope } from '../scope.ts';
import { startOnce } from '../start-once.ts';
import { unclobbered } from '../unclobbered.ts';
import { connectTabs, type Connection } from './connect-tabs.ts';
import { radioOf, upgradeRadios, watchRadios } from './radios.ts';

export interface TabsOptions {
  /**
   * Whether an arrow key selects the tab that it moves to (`automatic`), or only focuses it until
   * Enter or Space is pressed (`manual`). The same as `data-tabs-activation` on the element.
   * @default 'automatic'
   */
  activation?: 'automatic' | 'manual';
}

export interface TabsInstance {
  /** Shows the panel with this `id`, unless its tab is disabled. */
  select(panelId: string): void;
  /** Removes every listener and observer, and shows all the panels. */
  destroy(): void;
}

export interface TabsChangeDetail {
  /** The tab that is now selected. */
  tab: HTMLElement;
  /** The panel that is now shown. */
  panel: HTMLElement;
}

declare global {
  interface GlobalEventHandlersEventMap {
    'tabs-change': CustomEvent<TabsChangeDetail>;
  }
}

/**
 * Starts a `.tabs` element, or returns the instance that is already running on it.
 *
 * @cssclass tabs - Holds the headers and the panels, and marks them for the script.
 * @cssclass tabs-headers - On a child of `.tabs`, holds the tabs.
 * @cssclass tabs-contents - On a child of `.tabs`, holds the panels.
 * @cssclass tabs-fixed-width-headers - On `.tabs`, makes each header at least as wide as
 *   `--vt-tabs-fixed-width`.
 * @cssclass tabs-full-width-header - On `.tabs`, stretches the headers to fill the row.
 * @cssclass tabs-center-headers - On `.tabs`, centres the headers.
 * @cssclass tabs-sticky-headers - On `.tabs`, keeps the headers at the top.
 * @cssclass tabs-wrap-headers - On `.tabs`, wraps the headers instead of scrolling.
 * @cssclass tabs-no-dividing-line - On `.tabs`, removes the line under the headers.
 * @cssclass tabs-mega - On `.tabs`, makes the headers very large.
 * @cssclass tab-selected - Is set on the open panel. At the start, it selects that panel if no tab
 *   is selected.
 *
 * @attr {'automatic' | 'manual'} [data-tabs-activation=automatic] - On `.tabs`. With `manual`, only
 *   Enter, Space or a click selects a tab.
 * @attr {'horizontal' | 'vertical'} [aria-orientation=horizontal] - On `.tabs-headers`. With
 *   `vertical`, the headers form a column.
 * @attr {string} aria-controls - On a tab, names its panel by `id`. Every tab needs it.
 * @attr {'true' | 'false'} aria-selected - On a tab, `true` selects it, at the start or later.
 * @attr {boolean} disabled - On a tab, stops it from being selected.
 * @attr {'true' | 'false'} aria-disabled - On a tab that is not a button, `true` does what
 *   `disabled` does.
 * @attr {boolean} hidden - On a tab, hides it, and stops it from being selected.
 * @attr data-tabs-started {@internal}
 * @attr data-tabs-fragment {@internal}
 * @attr data-tab-label {@internal}
 * @attr data-fade-left {@internal}
 * @attr data-fade-right {@internal}
 * @attr data-vt-managed {@internal}
 *
 * @fires tabs-change - Fires on `.tabs` after the selection has changed for any reason, in both
 *   HTML and React. It does not fire for the selection in the initial markup. It bubbles, and its
 *   `detail` holds the tab that is now selected and its panel.
 */
export function tabs(element: HTMLElement, options: TabsOptions = {}): TabsInstance {
  const instance = startOnce('tabs', element, () => {
    const connection: Connection = connectTabs(element, {
      prepare: upgradeRadios,
      keyOfTab: (tab) => tab.getAttribute('aria-controls'),
      keyOfPanel: (panel) => unclobbered(panel).id,
      remedy: 'Set aria-controls to its id.',
      request({ key, tab }) {
        if (tab.ariaSelected === 'true') return;
        connection.refresh(key);
        radioOf(tab)?.dispatchEvent(new Event('change', { bubbles: true }));
      },
    });
    const scope = createScope();
    scope.defer(connection.destroy);
    scope.on(element, 'click', connection.onClick);
    scope.on(element, 'keydown', connection.onKeyDown);
    watchRadios(element, scope, () => connection.refresh());
    return {
      select(panelId: string) {
        connection.refresh(panelId);
        if (!connection.currentMarkup().pairs.some(({ key }) => key === panelId)) {
          reportMisuse(element, `has no panel "${panelId}". Use its id.`);
        }
      },
      destroy: scope.end,
    };
  });
  if (instance && options.activation)
    unclobbered(element).dataset.tabsActivation = options.activation;
  return instance ?? { select() {}, destroy() {} };
}
