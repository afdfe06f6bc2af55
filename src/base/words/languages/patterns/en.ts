/** The standard rows of keyboard tables. */
export const enPatterns = {
  // Any pattern
  patternSentences: '{first} {last}',
  patternIfSupported: 'If supported: {effect}',
  patternUnsupported: 'Not supported in this example.',
  patternInapplicable: 'Does not apply to this example.',
  patternSelects: 'Selection follows focus.',
  patternKeepsSelection: 'The selection does not change.',
  patternAlreadySelected: 'Not needed, as selection follows focus.',

  // Tabs
  patternTabEnter: 'Moves focus into the tab list, to the selected tab.',
  patternTabLeave: 'From a tab, moves focus out of the tab list.',
  patternTabToPanel: 'From a tab, moves focus to the open panel.',
  patternTabNext: 'Moves focus to the next tab.',
  patternTabPrevious: 'Moves focus to the previous tab.',
  patternTabIfVerticalNext: 'Vertical tabs use Down arrow.',
  patternTabIfVerticalPrevious: 'Vertical tabs use Up arrow.',
  patternTabWrapNext: 'On the last tab, moves focus to the first.',
  patternTabWrapPrevious: 'On the first tab, moves focus to the last.',
  patternTabFirst: 'Moves focus to the first tab.',
  patternTabLast: 'Moves focus to the last tab.',
  patternTabSelect: 'Selects the focused tab, if it is not selected yet.',
  patternTabRemove: 'Closes the focused tab, and moves focus to a neighbour.',

  // Dialogs
  patternDialogOpen: 'On its button, opens the dialog and moves focus into it.',
  patternDialogNext: 'Moves focus to the next control in the dialog.',
  patternDialogPrevious: 'Moves focus to the previous control in the dialog.',
  patternDialogAtLast: 'On the last control, keeps focus off the page behind.',
  patternDialogAtFirst: 'On the first control, keeps focus off the page behind.',
  patternDialogWraps: 'Focus wraps around within the dialog.',
  patternDialogToBrowser: 'Focus may visit the browser’s own controls.',
  patternDialogClose: 'Closes the dialog.',
  patternDialogReturns: 'Focus returns to the button that opened it.',

  // Disclosures and accordions
  patternDisclosureOpen: 'On the button, shows its content.',
  patternDisclosureClose: 'On the button, hides content that is showing.',
  patternSectionOpen: 'On the header of a closed section, opens it.',
  patternSectionClosesOthers: 'The section that was open closes.',
  patternSectionKeepsOthers: 'Other sections stay open.',
  patternSectionClose: 'On the header of an open section, closes it.',
  patternSectionStays: 'On the header of an open section, leaves it open.',
  patternSectionNext: 'Moves focus to the next header or control.',
  patternSectionPrevious: 'Moves focus to the previous header or control.',

  // The items of a menu or list
  patternItemNext: 'Moves focus to the next item.',
  patternItemPrevious: 'Moves focus to the previous item.',
  patternItemWrapNext: 'On the last item, moves focus to the first.',
  patternItemWrapPrevious: 'On the first item, moves focus to the last.',
  patternItemStopsAtLast: 'On the last item, leaves focus where it is.',
  patternItemStopsAtFirst: 'On the first item, leaves focus where it is.',
  patternItemFirst: 'Moves focus to the first item.',
  patternItemLast: 'Moves focus to the last item.',
  patternItemByLetter: 'Moves focus to an item that starts with that letter.',

  // Menu buttons
  patternMenuOpenFirst: 'On the button, opens the menu and moves focus to its first item.',
  patternMenuOpenLast: 'On the button, opens the menu and moves focus to its last item.',
  patternMenuOpen: 'On the button, opens the menu.',
  patternMenuActivate: 'Activates the focused item.',
  patternMenuCloses: 'The menu closes.',
  patternMenuClose: 'Closes the menu and returns focus to its button.',
  patternMenuLeave: 'Moves focus out of the menu, and closes it.',
  patternSubmenuOpen: 'On an item that has a submenu, opens it and moves focus into it.',
  patternSubmenuClose: 'In a submenu, closes it and returns focus to its item.',

  // Listboxes
  patternListEnter: 'Moves focus into the list.',
  patternListSelect: 'Selects the focused item.',
  patternListSelectsWithEnter: 'Does not select the focused item. Enter does.',
  patternListToggle: 'Selects or deselects the focused item.',
  patternListExtend: 'Moves focus to the next item, and adds it to the selection.',
  patternListSelectAll: 'Selects all the items.',

  // Comboboxes
  patternComboEnter: 'Moves focus to the field.',
  patternComboDown: 'In the field, leads into the list.',
  patternComboOpen: 'In the field, opens the list.',
  patternComboAgain: 'A second press moves focus into it.',
  patternComboAfterTyping: 'Once typing has opened the list, moves focus into it.',
  patternComboToField: 'At this end of the list, returns focus to the field.',
  patternComboCaret: 'Moves the text cursor in the field.',
  patternComboAccept: 'Accepts the focused item.',
  patternComboClose: 'Closes the list, with focus on the field.',
  patternComboType: 'Types in the field.',
  patternComboTypeIfEditable: 'Types in the field, if it is editable.',

  // Radio groups, checkboxes and switches
  patternRadioEnter: 'Moves focus into the group, to the checked button if there is one.',
  patternRadioLeave: 'From a button, moves focus out of the group.',
  patternRadioCheck: 'Checks the focused button.',
  patternCheckboxToggle: 'Checks or unchecks the checkbox.',
  patternSwitchToggle: 'Turns the switch on or off.',

  // Sliders
  patternSliderIncrease: 'Increases the value by one step.',
  patternSliderDecrease: 'Decreases the value by one step.',
  patternSliderMinimum: 'Sets the lowest value.',
  patternSliderMaximum: 'Sets the highest value.',
  patternSliderIncreaseMore: 'Increases the value by a larger step.',
  patternSliderDecreaseMore: 'Decreases the value by a larger step.',

  // Tooltips
  patternTooltipShow: 'Moves focus to the control, which shows its tooltip.',
  patternTooltipDismiss: 'Hides the tooltip. Focus stays on the control.',
  patternTooltipLeave: 'Moves focus off the control, which hides its tooltip.',
} as const;
