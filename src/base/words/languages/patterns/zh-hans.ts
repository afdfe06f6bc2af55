/** The standard rows of keyboard tables in Simplified Chinese. Model-translated, and not reviewed by a native speaker. */
export const zhHansPatterns = {
  // Any pattern
  patternSentences: '{first}{last}',
  patternIfSupported: '如果支持：{effect}',
  patternUnsupported: '此示例不支持。',
  patternInapplicable: '不适用于此示例。',
  patternSelects: '选中项随焦点改变。',
  patternKeepsSelection: '选中项不变。',
  patternAlreadySelected: '无需使用，因为选中项随焦点改变。',

  // Tabs
  patternTabEnter: '将焦点移入标签页列表，落在选中的标签页上。',
  patternTabLeave: '将焦点从标签页移出标签页列表。',
  patternTabToPanel: '将焦点从标签页移到打开的面板。',
  patternTabNext: '将焦点移到下一个标签页。',
  patternTabPrevious: '将焦点移到上一个标签页。',
  patternTabIfVerticalNext: '纵向标签页使用向下箭头键。',
  patternTabIfVerticalPrevious: '纵向标签页使用向上箭头键。',
  patternTabWrapNext: '在最后一个标签页上，将焦点移到第一个。',
  patternTabWrapPrevious: '在第一个标签页上，将焦点移到最后一个。',
  patternTabFirst: '将焦点移到第一个标签页。',
  patternTabLast: '将焦点移到最后一个标签页。',
  patternTabSelect: '如果获得焦点的标签页尚未选中，则选中它。',
  patternTabRemove: '关闭获得焦点的标签页，并将焦点移到相邻的标签页。',

  // Dialogs
  patternDialogOpen: '在其按钮上，打开对话框并将焦点移入其中。',
  patternDialogNext: '将焦点移到对话框中的下一个控件。',
  patternDialogPrevious: '将焦点移到对话框中的上一个控件。',
  patternDialogAtLast: '在最后一个控件上，焦点不会进入背后的页面。',
  patternDialogAtFirst: '在第一个控件上，焦点不会进入背后的页面。',
  patternDialogWraps: '焦点在对话框内循环。',
  patternDialogToBrowser: '焦点可能会经过浏览器自身的控件。',
  patternDialogClose: '关闭对话框。',
  patternDialogReturns: '焦点回到打开它的按钮。',

  // Disclosures and accordions
  patternDisclosureOpen: '在按钮上，显示其内容。',
  patternDisclosureClose: '在按钮上，隐藏正在显示的内容。',
  patternSectionOpen: '在已收起部分的标题上，将其展开。',
  patternSectionClosesOthers: '原先展开的部分会收起。',
  patternSectionKeepsOthers: '其他部分保持展开。',
  patternSectionClose: '在已展开部分的标题上，将其收起。',
  patternSectionStays: '在已展开部分的标题上，保持其展开。',
  patternSectionNext: '将焦点移到下一个标题或控件。',
  patternSectionPrevious: '将焦点移到上一个标题或控件。',

  // The items of a menu or list
  patternItemNext: '将焦点移到下一项。',
  patternItemPrevious: '将焦点移到上一项。',
  patternItemWrapNext: '在最后一项上，将焦点移到第一项。',
  patternItemWrapPrevious: '在第一项上，将焦点移到最后一项。',
  patternItemStopsAtLast: '在最后一项上，焦点保持不动。',
  patternItemStopsAtFirst: '在第一项上，焦点保持不动。',
  patternItemFirst: '将焦点移到第一项。',
  patternItemLast: '将焦点移到最后一项。',
  patternItemByLetter: '将焦点移到以该字母开头的项。',

  // Menu buttons
  patternMenuOpenFirst: '在按钮上，打开菜单并将焦点移到第一项。',
  patternMenuOpenLast: '在按钮上，打开菜单并将焦点移到最后一项。',
  patternMenuOpen: '在按钮上，打开菜单。',
  patternMenuActivate: '激活获得焦点的项。',
  patternMenuCloses: '菜单随即关闭。',
  patternMenuClose: '关闭菜单，并将焦点移回其按钮。',
  patternMenuLeave: '将焦点移出菜单，并关闭菜单。',
  patternSubmenuOpen: '在带有子菜单的项上，打开子菜单并将焦点移入其中。',
  patternSubmenuClose: '在子菜单中，关闭子菜单并将焦点移回其所属项。',

  // Listboxes
  patternListEnter: '将焦点移入列表。',
  patternListSelect: '选中获得焦点的项。',
  patternListSelectsWithEnter: '不会选中获得焦点的项，请用回车键。',
  patternListToggle: '选中或取消选中获得焦点的项。',
  patternListExtend: '将焦点移到下一项，并将其加入选择。',
  patternListSelectAll: '选中所有项。',

  // Comboboxes
  patternComboEnter: '将焦点移到输入框。',
  patternComboDown: '从输入框进入列表。',
  patternComboOpen: '在输入框中，打开列表。',
  patternComboAgain: '再按一次将焦点移入其中。',
  patternComboAfterTyping: '输入内容使列表打开后，将焦点移入其中。',
  patternComboToField: '在列表的这一端，将焦点移回输入框。',
  patternComboCaret: '移动输入框中的文本光标。',
  patternComboAccept: '采用获得焦点的项。',
  patternComboClose: '关闭列表，焦点位于输入框。',
  patternComboType: '在输入框中输入文字。',
  patternComboTypeIfEditable: '如果输入框可编辑，则在其中输入文字。',

  // Radio groups, checkboxes and switches
  patternRadioEnter: '将焦点移入该组；如有选中的按钮，则落在其上。',
  patternRadioLeave: '将焦点从按钮移出该组。',
  patternRadioCheck: '选中获得焦点的按钮。',
  patternCheckboxToggle: '勾选或取消勾选复选框。',
  patternSwitchToggle: '打开或关闭开关。',

  // Sliders
  patternSliderIncrease: '将值增加一步。',
  patternSliderDecrease: '将值减少一步。',
  patternSliderMinimum: '设为最小值。',
  patternSliderMaximum: '设为最大值。',
  patternSliderIncreaseMore: '以较大的步长增加值。',
  patternSliderDecreaseMore: '以较大的步长减少值。',

  // Tooltips
  patternTooltipShow: '将焦点移到控件，并显示其工具提示。',
  patternTooltipDismiss: '隐藏工具提示，焦点仍在控件上。',
  patternTooltipLeave: '将焦点移出控件，并隐藏其工具提示。',
};
