/** The standard rows of keyboard tables in Traditional Chinese. Model-translated, and not reviewed by a native speaker. */
export const zhHantPatterns = {
  // Any pattern
  patternSentences: '{first}{last}',
  patternIfSupported: '若有支援：{effect}',
  patternUnsupported: '此範例不支援。',
  patternInapplicable: '不適用於此範例。',
  patternSelects: '選取項目隨焦點改變。',
  patternKeepsSelection: '選取項目不變。',
  patternAlreadySelected: '不需使用，因為選取項目隨焦點改變。',

  // Tabs
  patternTabEnter: '將焦點移入分頁清單，落在選取的分頁上。',
  patternTabLeave: '將焦點從分頁移出分頁清單。',
  patternTabToPanel: '將焦點從分頁移到開啟的面板。',
  patternTabNext: '將焦點移到下一個分頁。',
  patternTabPrevious: '將焦點移到上一個分頁。',
  patternTabIfVerticalNext: '直向分頁使用向下鍵。',
  patternTabIfVerticalPrevious: '直向分頁使用向上鍵。',
  patternTabWrapNext: '在最後一個分頁上，將焦點移到第一個。',
  patternTabWrapPrevious: '在第一個分頁上，將焦點移到最後一個。',
  patternTabFirst: '將焦點移到第一個分頁。',
  patternTabLast: '將焦點移到最後一個分頁。',
  patternTabSelect: '若取得焦點的分頁尚未選取，則選取它。',
  patternTabRemove: '關閉取得焦點的分頁，並將焦點移到相鄰的分頁。',

  // Dialogs
  patternDialogOpen: '在其按鈕上，開啟對話方塊並將焦點移入其中。',
  patternDialogNext: '將焦點移到對話方塊中的下一個控制項。',
  patternDialogPrevious: '將焦點移到對話方塊中的上一個控制項。',
  patternDialogAtLast: '在最後一個控制項上，焦點不會進入背後的頁面。',
  patternDialogAtFirst: '在第一個控制項上，焦點不會進入背後的頁面。',
  patternDialogWraps: '焦點在對話方塊內循環。',
  patternDialogToBrowser: '焦點可能會經過瀏覽器本身的控制項。',
  patternDialogClose: '關閉對話方塊。',
  patternDialogReturns: '焦點回到開啟它的按鈕。',

  // Disclosures and accordions
  patternDisclosureOpen: '在按鈕上，顯示其內容。',
  patternDisclosureClose: '在按鈕上，隱藏正在顯示的內容。',
  patternSectionOpen: '在已收合區段的標題上，將其展開。',
  patternSectionClosesOthers: '原先展開的區段會收合。',
  patternSectionKeepsOthers: '其他區段維持展開。',
  patternSectionClose: '在已展開區段的標題上，將其收合。',
  patternSectionStays: '在已展開區段的標題上，維持其展開。',
  patternSectionNext: '將焦點移到下一個標題或控制項。',
  patternSectionPrevious: '將焦點移到上一個標題或控制項。',

  // The items of a menu or list
  patternItemNext: '將焦點移到下一個項目。',
  patternItemPrevious: '將焦點移到上一個項目。',
  patternItemWrapNext: '在最後一個項目上，將焦點移到第一個。',
  patternItemWrapPrevious: '在第一個項目上，將焦點移到最後一個。',
  patternItemStopsAtLast: '在最後一個項目上，焦點維持不動。',
  patternItemStopsAtFirst: '在第一個項目上，焦點維持不動。',
  patternItemFirst: '將焦點移到第一個項目。',
  patternItemLast: '將焦點移到最後一個項目。',
  patternItemByLetter: '將焦點移到以該字母開頭的項目。',

  // Menu buttons
  patternMenuOpenFirst: '在按鈕上，開啟選單並將焦點移到第一個項目。',
  patternMenuOpenLast: '在按鈕上，開啟選單並將焦點移到最後一個項目。',
  patternMenuOpen: '在按鈕上，開啟選單。',
  patternMenuActivate: '啟用取得焦點的項目。',
  patternMenuCloses: '選單隨即關閉。',
  patternMenuClose: '關閉選單，並將焦點移回其按鈕。',
  patternMenuLeave: '將焦點移出選單，並關閉選單。',
  patternSubmenuOpen: '在有子選單的項目上，開啟子選單並將焦點移入其中。',
  patternSubmenuClose: '在子選單中，關閉子選單並將焦點移回其所屬項目。',

  // Listboxes
  patternListEnter: '將焦點移入清單。',
  patternListSelect: '選取取得焦點的項目。',
  patternListSelectsWithEnter: '不會選取取得焦點的項目，請用 Enter 鍵。',
  patternListToggle: '選取或取消選取取得焦點的項目。',
  patternListExtend: '將焦點移到下一個項目，並將其加入選取範圍。',
  patternListSelectAll: '選取所有項目。',

  // Comboboxes
  patternComboEnter: '將焦點移到欄位。',
  patternComboDown: '從欄位進入清單。',
  patternComboOpen: '在欄位中，開啟清單。',
  patternComboAgain: '再按一次將焦點移入其中。',
  patternComboAfterTyping: '輸入內容使清單開啟後，將焦點移入其中。',
  patternComboToField: '在清單的這一端，將焦點移回欄位。',
  patternComboCaret: '移動欄位中的文字游標。',
  patternComboAccept: '採用取得焦點的項目。',
  patternComboClose: '關閉清單，焦點位於欄位。',
  patternComboType: '在欄位中輸入文字。',
  patternComboTypeIfEditable: '若欄位可編輯，則在其中輸入文字。',

  // Radio groups, checkboxes and switches
  patternRadioEnter: '將焦點移入群組；若有已選取的按鈕，則落在其上。',
  patternRadioLeave: '將焦點從按鈕移出群組。',
  patternRadioCheck: '選取取得焦點的按鈕。',
  patternCheckboxToggle: '勾選或取消勾選核取方塊。',
  patternSwitchToggle: '開啟或關閉開關。',

  // Sliders
  patternSliderIncrease: '將值增加一級。',
  patternSliderDecrease: '將值減少一級。',
  patternSliderMinimum: '設為最小值。',
  patternSliderMaximum: '設為最大值。',
  patternSliderIncreaseMore: '以較大的幅度增加值。',
  patternSliderDecreaseMore: '以較大的幅度減少值。',

  // Tooltips
  patternTooltipShow: '將焦點移到控制項，並顯示其工具提示。',
  patternTooltipDismiss: '隱藏工具提示，焦點仍在控制項上。',
  patternTooltipLeave: '將焦點移出控制項，並隱藏其工具提示。',
};
