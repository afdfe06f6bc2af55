import { withRole, type Check, type Checks } from './checks.ts';
import type { Part } from './part.ts';
import { describePart } from './sight.ts';
import { reach } from './tab-order.ts';

/** It is pressed twice, as a control that turns on may not turn off. */
const toggle =
  (isRequired: boolean): Check<Part> =>
  async (visit, control) => {
    await reach(visit, control);
    for (const press of ['first', 'second']) {
      const before = visit.sight.now(control)?.checked;
      const hasChanged = (sight: typeof visit.sight): boolean =>
        sight.now(control)?.checked !== before;
      await visit.pressOwn();
      if (!isRequired && press === 'first' && !(await visit.comesTrue(hasChanged)))
        return 'unsupported';
      await visit.expect(`the ${press} press to change ${describePart(control)}`, hasChanged, () =>
        before === undefined
          ? 'it has no aria-checked'
          : `it is still ${{ true: 'checked', false: 'unchecked' }[before] ?? before}`,
      );
    }
    return 'supported';
  };

export const checkbox: Checks<'checkbox', Part> = {
  find: ({ sight }, choice) => withRole(sight, 'checkbox', choice)[0]!,
  rows: { toggle: toggle(true) },
};

export const switchControl: Checks<'switch', Part> = {
  find: ({ sight }, choice) => withRole(sight, 'switch', choice)[0]!,
  rows: { toggle: toggle(true), 'toggle-with-enter': toggle(false) },
};
