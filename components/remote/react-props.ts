import type { ElementType, MouseEvent, RefObject, SyntheticEvent } from 'react';
import type { PolymorphicProps } from '../polymorphic-props.ts';
import type { ExchangeOptions, RemoteAnswer } from './exchange.ts';
import type { RequestOptions } from './request.ts';
import type { RemoteSettings } from './settings.ts';

export type RemotePopoverProps<Component extends ElementType = 'a'> = PolymorphicProps<
  Component,
  Omit<RemoteSettings, 'detectSignIn'> & {
    /**
     * The element to render. It must come out as a link.
     * @default 'a'
     */
    component?: Component;
    /** The page to load. */
    href: string;
    /** The popover's title, in place of the heading of the page. */
    titleText?: string;
    /**
     * The preferred side.
     * @default 'top'
     */
    position?: 'top' | 'bottom' | 'left' | 'right';
  }
>;

export interface UseRemoteOptions extends ExchangeOptions {
  /** The element that receives an HTML response. Without one, nothing in the page is replaced. React must not update its children. */
  target?: RefObject<HTMLElement | null>;
  /**
   * Whether a response replaces what the target holds, or is added to it.
   * @default 'replace'
   */
  swap?: 'replace' | 'append';
  /**
   * Clears the form's uncontrolled, editable fields after a success.
   * @default false
   */
  clear?: boolean;
}

export interface UseRemoteResult {
  /** The `onSubmit` of a form. */
  submit(event: SyntheticEvent<HTMLFormElement>): void;
  /** The `onClick` of a link. */
  follow(event: MouseEvent<HTMLElement>): void;
  /** Sends a request with the hook's options. It does not use `target`. */
  request(url: string | URL, options?: RequestOptions): Promise<RemoteAnswer>;
  /** Whether any of its requests is in flight or waiting to be sent. */
  busy: boolean;
  /** The response to the latest request. */
  answer?: RemoteAnswer;
  /** Why the latest request failed. */
  error?: Error;
}
