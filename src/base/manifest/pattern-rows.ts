// The standard rows, after the keyboard sections of the W3C's ARIA Authoring Practices Guide.
// A build turns them into a table, and src/verify/patterns/ has a check for each.
import type { PlainWordKey } from '../words/word-model.ts';
import {
  anyLetter,
  optional,
  required,
  unsupported,
  whereItApplies,
  type Behaviours,
  type StandardRow,
} from './standard-row.ts';

const withOrWithoutSelection = (move: PlainWordKey): Behaviours => ({
  automatic: [move, 'patternSelects'],
  manual: [move, 'patternKeepsSelection'],
});

type ItemRow = 'next' | 'previous' | 'wrap-next' | 'wrap-previous' | 'first' | 'last';

const itemRows = (
  atEnd: Behaviours = {},
  inField: Behaviours = {},
): Record<ItemRow, StandardRow> => ({
  next: required('ArrowDown', 'patternItemNext'),
  previous: required('ArrowUp', 'patternItemPrevious'),
  'wrap-next': optional('ArrowDown', 'patternItemWrapNext', {
    wraps: 'patternItemWrapNext',
    stops: 'patternItemStopsAtLast',
    ...atEnd,
  }),
  'wrap-previous': optional('ArrowUp', 'patternItemWrapPrevious', {
    wraps: 'patternItemWrapPrevious',
    stops: 'patternItemStopsAtFirst',
    ...atEnd,
  }),
  first: optional('Home', 'patternItemFirst', {
    supported: 'patternItemFirst',
    unsupported,
    ...inField,
  }),
  last: optional('End', 'patternItemLast', {
    supported: 'patternItemLast',
    unsupported,
    ...inField,
  }),
});

const typeAhead = whereItApplies(optional(anyLetter, 'patternItemByLetter'));

const trap = (keys: string, does: PlainWordKey): StandardRow =>
  required(keys, does, {
    wraps: [does, 'patternDialogWraps'],
    browser: [does, 'patternDialogToBrowser'],
  });

const dialog = {
  open: whereItApplies(required('Enter Space', 'patternDialogOpen')),
  next: whereItApplies(required('Tab', 'patternDialogNext')),
  previous: whereItApplies(required('Shift+Tab', 'patternDialogPrevious')),
  'wrap-next': trap('Tab', 'patternDialogAtLast'),
  'wrap-previous': trap('Shift+Tab', 'patternDialogAtFirst'),
  close: required('Escape', 'patternDialogClose', {
    returns: ['patternDialogClose', 'patternDialogReturns'],
    closes: 'patternDialogClose',
  }),
};

const radioMove = (keys: string, move: PlainWordKey): StandardRow =>
  required(keys, move, withOrWithoutSelection(move));

export const patternRows = {
  tabs: {
    enter: required('Tab', 'patternTabEnter'),
    leave: required('Tab', 'patternTabLeave', {
      panel: 'patternTabToPanel',
      onward: 'patternTabLeave',
    }),
    next: required(
      'ArrowRight',
      ['patternTabNext', 'patternTabIfVerticalNext'],
      withOrWithoutSelection('patternTabNext'),
    ),
    previous: required(
      'ArrowLeft',
      ['patternTabPrevious', 'patternTabIfVerticalPrevious'],
      withOrWithoutSelection('patternTabPrevious'),
    ),
    'wrap-next': required('ArrowRight', 'patternTabWrapNext'),
    'wrap-previous': required('ArrowLeft', 'patternTabWrapPrevious'),
    first: optional('Home', 'patternTabFirst'),
    last: optional('End', 'patternTabLast'),
    select: required('Enter Space', 'patternTabSelect', {
      manual: 'patternTabSelect',
      automatic: 'patternAlreadySelected',
    }),
    remove: optional('Delete', 'patternTabRemove'),
  },
  dialog,
  alertdialog: dialog,
  disclosure: {
    open: required('Enter Space', 'patternDisclosureOpen'),
    close: required('Enter Space', 'patternDisclosureClose'),
  },
  accordion: {
    open: required('Enter Space', 'patternSectionOpen', {
      single: ['patternSectionOpen', 'patternSectionClosesOthers'],
      multiple: ['patternSectionOpen', 'patternSectionKeepsOthers'],
    }),
    close: optional('Enter Space', 'patternSectionClose', {
      closes: 'patternSectionClose',
      stays: 'patternSectionStays',
    }),
    next: required('Tab', 'patternSectionNext'),
    previous: required('Shift+Tab', 'patternSectionPrevious'),
  },
  'menu-button': {
    open: required('Enter Space', 'patternMenuOpenFirst'),
    'open-first': optional('ArrowDown', 'patternMenuOpenFirst', {
      first: 'patternMenuOpenFirst',
      opens: 'patternMenuOpen',
      unsupported,
    }),
    'open-last': optional('ArrowUp', 'patternMenuOpenLast', {
      last: 'patternMenuOpenLast',
      opens: 'patternMenuOpen',
      unsupported,
    }),
    ...itemRows(),
    'type-ahead': typeAhead,
    'open-submenu': whereItApplies(required('ArrowRight', 'patternSubmenuOpen')),
    'close-submenu': whereItApplies(required('ArrowLeft', 'patternSubmenuClose')),
    activate: whereItApplies(
      required('Enter', 'patternMenuActivate', {
        closes: ['patternMenuActivate', 'patternMenuCloses'],
        stays: 'patternMenuActivate',
      }),
    ),
    'activate-with-space': whereItApplies(
      optional('Space', 'patternMenuActivate', {
        closes: ['patternMenuActivate', 'patternMenuCloses'],
        stays: 'patternMenuActivate',
        unsupported,
      }),
    ),
    close: required('Escape', 'patternMenuClose'),
    leave: required('Tab Shift+Tab', 'patternMenuLeave'),
  },
  listbox: {
    enter: required('Tab', 'patternListEnter'),
    ...itemRows(),
    next: required('ArrowDown', 'patternItemNext', withOrWithoutSelection('patternItemNext')),
    previous: required(
      'ArrowUp',
      'patternItemPrevious',
      withOrWithoutSelection('patternItemPrevious'),
    ),
    'type-ahead': typeAhead,
    select: required('Space', 'patternListSelect', {
      selects: 'patternListSelect',
      toggles: 'patternListToggle',
      enter: 'patternListSelectsWithEnter',
      automatic: 'patternAlreadySelected',
    }),
    extend: whereItApplies(optional('Shift+ArrowDown', 'patternListExtend')),
    'select-all': whereItApplies(optional('ControlOrMeta+a', 'patternListSelectAll')),
  },
  combobox: {
    enter: required('Tab', 'patternComboEnter'),
    open: required('ArrowDown', 'patternComboDown', {
      enters: ['patternComboOpen', 'patternListEnter'],
      opens: ['patternComboOpen', 'patternComboAgain'],
      typed: 'patternComboAfterTyping',
    }),
    'open-last': optional('ArrowUp', ['patternComboOpen', 'patternItemLast'], {
      last: ['patternComboOpen', 'patternItemLast'],
      opens: 'patternComboOpen',
      unsupported,
    }),
    'open-with-alt': optional('Alt+ArrowDown', 'patternComboOpen'),
    ...itemRows({ field: 'patternComboToField' }, { caret: 'patternComboCaret' }),
    type: whereItApplies(
      required(anyLetter, 'patternComboTypeIfEditable', {
        types: 'patternComboType',
        supported: 'patternItemByLetter',
        unsupported,
      }),
    ),
    accept: required('Enter', 'patternComboAccept'),
    close: required('Escape', 'patternComboClose'),
    'close-with-alt': optional('Alt+ArrowUp', 'patternComboClose'),
  },
  'radio-group': {
    enter: whereItApplies(required('Tab Shift+Tab', 'patternRadioEnter')),
    leave: required('Tab Shift+Tab', 'patternRadioLeave'),
    check: required('Space', 'patternRadioCheck', {
      checks: 'patternRadioCheck',
      automatic: 'patternAlreadySelected',
    }),
    next: radioMove('ArrowDown ArrowRight', 'patternItemNext'),
    previous: radioMove('ArrowUp ArrowLeft', 'patternItemPrevious'),
    'wrap-next': whereItApplies(required('ArrowDown ArrowRight', 'patternItemWrapNext')),
    'wrap-previous': whereItApplies(required('ArrowUp ArrowLeft', 'patternItemWrapPrevious')),
  },
  checkbox: {
    toggle: required('Space', 'patternCheckboxToggle'),
  },
  switch: {
    toggle: required('Space', 'patternSwitchToggle'),
    'toggle-with-enter': optional('Enter', 'patternSwitchToggle'),
  },
  slider: {
    increase: required('ArrowRight ArrowUp', 'patternSliderIncrease'),
    decrease: required('ArrowLeft ArrowDown', 'patternSliderDecrease'),
    minimum: required('Home', 'patternSliderMinimum'),
    maximum: required('End', 'patternSliderMaximum'),
    'increase-more': optional('PageUp', 'patternSliderIncreaseMore', {
      larger: 'patternSliderIncreaseMore',
      step: 'patternSliderIncrease',
      unsupported,
    }),
    'decrease-more': optional('PageDown', 'patternSliderDecreaseMore', {
      larger: 'patternSliderDecreaseMore',
      step: 'patternSliderDecrease',
      unsupported,
    }),
  },
  tooltip: {
    show: required('Tab', 'patternTooltipShow'),
    dismiss: required('Escape', 'patternTooltipDismiss'),
    leave: required('Tab', 'patternTooltipLeave'),
  },
} satisfies Record<string, Record<string, StandardRow>>;

export type PatternName = keyof typeof patternRows;

export const patternNames = Object.keys(patternRows) as PatternName[];

export const rowsOfPattern = (name: PatternName): Array<[string, StandardRow]> =>
  Object.entries(patternRows[name]);
