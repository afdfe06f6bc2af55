import type { Member } from '../../api/api-model.ts';

/** Props that decide what a component renders as, or hand that over to other code. */
const elementProp =
  /^(as|forwardedAs|is|component|element|elementType|tag|tagName|render)$|[a-z](Component|ElementType|Tag|TagName|As)$/;
const elementType = /\b(ElementType|IntrinsicElements|\w*ElementTagNameMap|ComponentType|AsTag)\b/;
/** Elements that cannot be given children. */
const voidElement = /^(area|base|br|col|embed|hr|img|input|link|meta|source|textarea|track|wbr)$/;
/** Text that is handed to something which throws at a half-typed value, such as `Intl`. */
const strictText = /^(ref|locale|timeZone|currency|container|teleport(To)?|appendTo|portalTarget)$/;

/** Whether some value that its control can give would make the component throw. */
export function mayCrash({ name, type, control }: Member): boolean {
  if (/^(as-?child|render-?as-?child)$/i.test(name)) return true;
  if (control?.kind === 'text') {
    // In a name such as `helpTag`, text is only text.
    const isLabel = /Tag$|As$/.test(name) && type === 'string';
    return (elementProp.test(name) && !isLabel) || elementType.test(type) || strictText.test(name);
  }
  if (control?.kind !== 'choice') return false;
  // A short list such as `'h2' | 'h3'` is safe.
  const hasVoid = control.options.some((option) => voidElement.test(String(option)));
  return elementType.test(type) || (elementProp.test(name) && hasVoid);
}

/** What nearly any component takes, and that says little of this one. */
const commonProp =
  /^(class|className|style|css|sx|id|role|slot|tab[iI]ndex|key|nonce|(data-?)?test-?[iI]d|aria-.*|data-.*|.*ClassName)$/;

/** What a reader tries first. */
const leadingProp = /^(children|variant|appearance|kind|intent|tone|colou?r|size)$/;
/** In a list of more than this, the props that matter would be hard to find. */
const LONGEST_UNSORTED = 12;

/** The component's own props come first, in the order of its table. */
export function rankOf({ name }: Member, among: number): number {
  if (commonProp.test(name)) return 2;
  return among > LONGEST_UNSORTED && leadingProp.test(name) ? 0 : 1;
}
