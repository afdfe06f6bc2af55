/** The standard rows of keyboard tables in Arabic. Model-translated, and not reviewed by a native speaker. */
export const arPatterns = {
  // Any pattern
  patternSentences: '{first} {last}',
  patternIfSupported: 'إن كان مدعومًا: {effect}',
  patternUnsupported: 'غير مدعوم في هذا المثال.',
  patternInapplicable: 'لا ينطبق على هذا المثال.',
  patternSelects: 'يتبع التحديدُ التركيز.',
  patternKeepsSelection: 'لا يتغير التحديد.',
  patternAlreadySelected: 'لا حاجة إليه، لأن التحديد يتبع التركيز.',

  // Tabs
  patternTabEnter: 'ينقل التركيز إلى علامة التبويب المحددة في قائمة علامات التبويب.',
  patternTabLeave: 'ينقل التركيز من علامة التبويب إلى خارج القائمة.',
  patternTabToPanel: 'ينقل التركيز من علامة التبويب إلى اللوحة المفتوحة.',
  patternTabNext: 'ينقل التركيز إلى علامة التبويب التالية.',
  patternTabPrevious: 'ينقل التركيز إلى علامة التبويب السابقة.',
  patternTabIfVerticalNext: 'تستخدم علامات التبويب العمودية السهم لأسفل.',
  patternTabIfVerticalPrevious: 'تستخدم علامات التبويب العمودية السهم لأعلى.',
  patternTabWrapNext: 'عند علامة التبويب الأخيرة، ينقل التركيز إلى الأولى.',
  patternTabWrapPrevious: 'عند علامة التبويب الأولى، ينقل التركيز إلى الأخيرة.',
  patternTabFirst: 'ينقل التركيز إلى علامة التبويب الأولى.',
  patternTabLast: 'ينقل التركيز إلى علامة التبويب الأخيرة.',
  patternTabSelect: 'يحدد علامة التبويب التي عليها التركيز، إن لم تكن محددة.',
  patternTabRemove: 'يغلق علامة التبويب التي عليها التركيز، وينقله إلى علامة مجاورة.',

  // Dialogs
  patternDialogOpen: 'على زرّه، يفتح مربع الحوار وينقل التركيز إليه.',
  patternDialogNext: 'ينقل التركيز إلى عنصر التحكم التالي في مربع الحوار.',
  patternDialogPrevious: 'ينقل التركيز إلى عنصر التحكم السابق في مربع الحوار.',
  patternDialogAtLast: 'عند عنصر التحكم الأخير، يمنع انتقال التركيز إلى الصفحة في الخلف.',
  patternDialogAtFirst: 'عند عنصر التحكم الأول، يمنع انتقال التركيز إلى الصفحة في الخلف.',
  patternDialogWraps: 'يدور التركيز داخل مربع الحوار.',
  patternDialogToBrowser: 'قد يمر التركيز بعناصر تحكم المتصفح.',
  patternDialogClose: 'يغلق مربع الحوار.',
  patternDialogReturns: 'يعود التركيز إلى الزر الذي فتحه.',

  // Disclosures and accordions
  patternDisclosureOpen: 'على الزر، يُظهر محتواه.',
  patternDisclosureClose: 'على الزر، يُخفي المحتوى الظاهر.',
  patternSectionOpen: 'على عنوان قسم مغلق، يفتحه.',
  patternSectionClosesOthers: 'يُغلق القسم الذي كان مفتوحًا.',
  patternSectionKeepsOthers: 'تبقى الأقسام الأخرى مفتوحة.',
  patternSectionClose: 'على عنوان قسم مفتوح، يغلقه.',
  patternSectionStays: 'على عنوان قسم مفتوح، يتركه مفتوحًا.',
  patternSectionNext: 'ينقل التركيز إلى العنوان أو عنصر التحكم التالي.',
  patternSectionPrevious: 'ينقل التركيز إلى العنوان أو عنصر التحكم السابق.',

  // The items of a menu or list
  patternItemNext: 'ينقل التركيز إلى العنصر التالي.',
  patternItemPrevious: 'ينقل التركيز إلى العنصر السابق.',
  patternItemWrapNext: 'عند العنصر الأخير، ينقل التركيز إلى الأول.',
  patternItemWrapPrevious: 'عند العنصر الأول، ينقل التركيز إلى الأخير.',
  patternItemStopsAtLast: 'عند العنصر الأخير، يبقى التركيز في مكانه.',
  patternItemStopsAtFirst: 'عند العنصر الأول، يبقى التركيز في مكانه.',
  patternItemFirst: 'ينقل التركيز إلى العنصر الأول.',
  patternItemLast: 'ينقل التركيز إلى العنصر الأخير.',
  patternItemByLetter: 'ينقل التركيز إلى عنصر يبدأ بذلك الحرف.',

  // Menu buttons
  patternMenuOpenFirst: 'على الزر، يفتح القائمة وينقل التركيز إلى عنصرها الأول.',
  patternMenuOpenLast: 'على الزر، يفتح القائمة وينقل التركيز إلى عنصرها الأخير.',
  patternMenuOpen: 'على الزر، يفتح القائمة.',
  patternMenuActivate: 'يفعّل العنصر الذي عليه التركيز.',
  patternMenuCloses: 'تُغلق القائمة.',
  patternMenuClose: 'يغلق القائمة ويعيد التركيز إلى زرّها.',
  patternMenuLeave: 'ينقل التركيز إلى خارج القائمة ويغلقها.',
  patternSubmenuOpen: 'على عنصر له قائمة فرعية، يفتحها وينقل التركيز إليها.',
  patternSubmenuClose: 'في قائمة فرعية، يغلقها ويعيد التركيز إلى عنصرها.',

  // Listboxes
  patternListEnter: 'ينقل التركيز إلى القائمة.',
  patternListSelect: 'يحدد العنصر الذي عليه التركيز.',
  patternListSelectsWithEnter: 'لا يحدد العنصر الذي عليه التركيز، بل يحدده مفتاح الإدخال.',
  patternListToggle: 'يحدد العنصر الذي عليه التركيز أو يلغي تحديده.',
  patternListExtend: 'ينقل التركيز إلى العنصر التالي ويضيفه إلى التحديد.',
  patternListSelectAll: 'يحدد كل العناصر.',

  // Comboboxes
  patternComboEnter: 'ينقل التركيز إلى الحقل.',
  patternComboDown: 'في الحقل، يؤدي إلى القائمة.',
  patternComboOpen: 'في الحقل، يفتح القائمة.',
  patternComboAgain: 'الضغطة الثانية تنقل التركيز إليها.',
  patternComboAfterTyping: 'بعد أن تفتح الكتابةُ القائمة، ينقل التركيز إليها.',
  patternComboToField: 'عند هذا الطرف من القائمة، يعيد التركيز إلى الحقل.',
  patternComboCaret: 'يحرك مؤشر النص في الحقل.',
  patternComboAccept: 'يقبل العنصر الذي عليه التركيز.',
  patternComboClose: 'يغلق القائمة، ويكون التركيز على الحقل.',
  patternComboType: 'يكتب في الحقل.',
  patternComboTypeIfEditable: 'يكتب في الحقل، إن كان قابلًا للتحرير.',

  // Radio groups, checkboxes and switches
  patternRadioEnter: 'ينقل التركيز إلى المجموعة، إلى الزر المحدد إن وُجد.',
  patternRadioLeave: 'ينقل التركيز من الزر إلى خارج المجموعة.',
  patternRadioCheck: 'يحدد الزر الذي عليه التركيز.',
  patternCheckboxToggle: 'يحدد خانة الاختيار أو يلغي تحديدها.',
  patternSwitchToggle: 'يشغّل المفتاح أو يوقفه.',

  // Sliders
  patternSliderIncrease: 'يزيد القيمة خطوة واحدة.',
  patternSliderDecrease: 'ينقص القيمة خطوة واحدة.',
  patternSliderMinimum: 'يضبط أدنى قيمة.',
  patternSliderMaximum: 'يضبط أعلى قيمة.',
  patternSliderIncreaseMore: 'يزيد القيمة خطوة أكبر.',
  patternSliderDecreaseMore: 'ينقص القيمة خطوة أكبر.',

  // Tooltips
  patternTooltipShow: 'ينقل التركيز إلى عنصر التحكم، فيظهر تلميحه.',
  patternTooltipDismiss: 'يخفي التلميح، ويبقى التركيز على عنصر التحكم.',
  patternTooltipLeave: 'ينقل التركيز عن عنصر التحكم، فيختفي تلميحه.',
};
