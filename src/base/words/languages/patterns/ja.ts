/** The standard rows of keyboard tables in Japanese. Model-translated, and not reviewed by a native speaker. */
export const jaPatterns = {
  // Any pattern
  patternSentences: '{first}{last}',
  patternIfSupported: '対応している場合：{effect}',
  patternUnsupported: 'この例では対応していません。',
  patternInapplicable: 'この例には該当しません。',
  patternSelects: '選択もフォーカスに合わせて移ります。',
  patternKeepsSelection: '選択は変わりません。',
  patternAlreadySelected: '選択がフォーカスに合わせて移るため、不要です。',

  // Tabs
  patternTabEnter: 'タブリスト内の選択中のタブにフォーカスを移します。',
  patternTabLeave: 'タブからタブリストの外へフォーカスを移します。',
  patternTabToPanel: 'タブから開いているパネルへフォーカスを移します。',
  patternTabNext: '次のタブにフォーカスを移します。',
  patternTabPrevious: '前のタブにフォーカスを移します。',
  patternTabIfVerticalNext: '縦並びのタブでは下矢印キーを使います。',
  patternTabIfVerticalPrevious: '縦並びのタブでは上矢印キーを使います。',
  patternTabWrapNext: '最後のタブでは、最初のタブにフォーカスを移します。',
  patternTabWrapPrevious: '最初のタブでは、最後のタブにフォーカスを移します。',
  patternTabFirst: '最初のタブにフォーカスを移します。',
  patternTabLast: '最後のタブにフォーカスを移します。',
  patternTabSelect: 'フォーカス中のタブが未選択なら、選択します。',
  patternTabRemove: 'フォーカス中のタブを閉じ、隣のタブにフォーカスを移します。',

  // Dialogs
  patternDialogOpen: 'ボタン上でダイアログを開き、その中にフォーカスを移します。',
  patternDialogNext: 'ダイアログ内の次のコントロールにフォーカスを移します。',
  patternDialogPrevious: 'ダイアログ内の前のコントロールにフォーカスを移します。',
  patternDialogAtLast: '最後のコントロールでも、背後のページにはフォーカスを移しません。',
  patternDialogAtFirst: '最初のコントロールでも、背後のページにはフォーカスを移しません。',
  patternDialogWraps: 'フォーカスはダイアログ内を循環します。',
  patternDialogToBrowser: 'フォーカスがブラウザー自体のコントロールに移ることがあります。',
  patternDialogClose: 'ダイアログを閉じます。',
  patternDialogReturns: 'フォーカスは開いたボタンに戻ります。',

  // Disclosures and accordions
  patternDisclosureOpen: 'ボタン上で、その内容を表示します。',
  patternDisclosureClose: 'ボタン上で、表示中の内容を隠します。',
  patternSectionOpen: '閉じたセクションの見出し上で、そのセクションを開きます。',
  patternSectionClosesOthers: '開いていたセクションは閉じます。',
  patternSectionKeepsOthers: 'ほかのセクションは開いたままです。',
  patternSectionClose: '開いたセクションの見出し上で、そのセクションを閉じます。',
  patternSectionStays: '開いたセクションの見出し上では、開いたままにします。',
  patternSectionNext: '次の見出しまたはコントロールにフォーカスを移します。',
  patternSectionPrevious: '前の見出しまたはコントロールにフォーカスを移します。',

  // The items of a menu or list
  patternItemNext: '次の項目にフォーカスを移します。',
  patternItemPrevious: '前の項目にフォーカスを移します。',
  patternItemWrapNext: '最後の項目では、最初の項目にフォーカスを移します。',
  patternItemWrapPrevious: '最初の項目では、最後の項目にフォーカスを移します。',
  patternItemStopsAtLast: '最後の項目では、フォーカスは動きません。',
  patternItemStopsAtFirst: '最初の項目では、フォーカスは動きません。',
  patternItemFirst: '最初の項目にフォーカスを移します。',
  patternItemLast: '最後の項目にフォーカスを移します。',
  patternItemByLetter: 'その文字で始まる項目にフォーカスを移します。',

  // Menu buttons
  patternMenuOpenFirst: 'ボタン上でメニューを開き、最初の項目にフォーカスを移します。',
  patternMenuOpenLast: 'ボタン上でメニューを開き、最後の項目にフォーカスを移します。',
  patternMenuOpen: 'ボタン上でメニューを開きます。',
  patternMenuActivate: 'フォーカス中の項目を実行します。',
  patternMenuCloses: 'メニューは閉じます。',
  patternMenuClose: 'メニューを閉じ、フォーカスをボタンに戻します。',
  patternMenuLeave: 'メニューの外にフォーカスを移し、メニューを閉じます。',
  patternSubmenuOpen: 'サブメニューのある項目では、サブメニューを開いてフォーカスを移します。',
  patternSubmenuClose: 'サブメニュー内では、サブメニューを閉じて親の項目にフォーカスを戻します。',

  // Listboxes
  patternListEnter: 'リストにフォーカスを移します。',
  patternListSelect: 'フォーカス中の項目を選択します。',
  patternListSelectsWithEnter: 'フォーカス中の項目は選択されません。Enter キーで選択します。',
  patternListToggle: 'フォーカス中の項目を選択、または選択解除します。',
  patternListExtend: '次の項目にフォーカスを移し、選択に加えます。',
  patternListSelectAll: 'すべての項目を選択します。',

  // Comboboxes
  patternComboEnter: 'フィールドにフォーカスを移します。',
  patternComboDown: 'フィールドからリストへ進みます。',
  patternComboOpen: 'フィールドでリストを開きます。',
  patternComboAgain: 'もう一度押すと、リストにフォーカスが移ります。',
  patternComboAfterTyping: '入力でリストが開いたあと、リストにフォーカスを移します。',
  patternComboToField: 'リストのこちら側の端では、フォーカスをフィールドに戻します。',
  patternComboCaret: 'フィールド内のカーソルを動かします。',
  patternComboAccept: 'フォーカス中の項目を確定します。',
  patternComboClose: 'リストを閉じ、フォーカスはフィールドに置きます。',
  patternComboType: 'フィールドに文字を入力します。',
  patternComboTypeIfEditable: '編集できるフィールドなら、文字を入力します。',

  // Radio groups, checkboxes and switches
  patternRadioEnter: 'グループにフォーカスを移します。選択中のボタンがあれば、そこに移します。',
  patternRadioLeave: 'ボタンからグループの外へフォーカスを移します。',
  patternRadioCheck: 'フォーカス中のボタンを選択します。',
  patternCheckboxToggle: 'チェックボックスのオンとオフを切り替えます。',
  patternSwitchToggle: 'スイッチのオンとオフを切り替えます。',

  // Sliders
  patternSliderIncrease: '値を 1 段階上げます。',
  patternSliderDecrease: '値を 1 段階下げます。',
  patternSliderMinimum: '最小値にします。',
  patternSliderMaximum: '最大値にします。',
  patternSliderIncreaseMore: '値を大きく上げます。',
  patternSliderDecreaseMore: '値を大きく下げます。',

  // Tooltips
  patternTooltipShow: 'コントロールにフォーカスを移し、ツールチップを表示します。',
  patternTooltipDismiss: 'ツールチップを隠します。フォーカスはコントロールに残ります。',
  patternTooltipLeave: 'コントロールからフォーカスを外し、ツールチップを隠します。',
};
