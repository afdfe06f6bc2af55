import { AttributeAction, parse, SelectorType, type Selector } from 'css-what';

export interface SelectorName {
  list: 'classes' | 'attributes';
  name: string;
  /** It is in `:not()` or `:has()`, so it is not what the selector is about. */
  isCondition: boolean;
}

/** css-what does not know nesting. A string is matched only so that an `&` in it is kept. */
const withoutNesting = (selector: string): string =>
  selector.replace(/"[^"]*"|'[^']*'|\\.|&[\w-]*/g, (text) => (text[0] === '&' ? ':scope' : text));

function parseOrSkip(selector: string): Selector[] {
  try {
    return parse(withoutNesting(selector)).flat();
  } catch {
    // Browsers drop a rule with a selector that they cannot parse, and `50%` in keyframes is none.
    return [];
  }
}

function namesOf(token: Selector, isCondition: boolean): SelectorName[] {
  if (token.type === SelectorType.Attribute) {
    const isClass = token.name === 'class' && token.action === AttributeAction.Element;
    if (isClass) return [{ list: 'classes', name: token.value, isCondition }];
    // `#id` and `[class^=…]` are attribute selectors to the parser.
    const name = token.name.toLowerCase();
    return name === 'id' || name === 'class' ? [] : [{ list: 'attributes', name, isCondition }];
  }
  if (token.type !== SelectorType.Pseudo && token.type !== SelectorType.PseudoElement) return [];
  const { name, data } = token;
  const inner = Array.isArray(data)
    ? data.flat()
    : parseOrSkip((name === 'slotted' ? data : data?.split(/\sof\s(.*)/s)[1]) ?? '');
  return inner.flatMap((one) => namesOf(one, isCondition || name === 'not' || name === 'has'));
}

/** The classes and attributes that a selector depends on. */
export const namesInSelector = (selector: string): SelectorName[] =>
  parseOrSkip(selector).flatMap((token) => namesOf(token, false));
