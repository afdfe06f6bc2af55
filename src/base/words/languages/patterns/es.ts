/** The standard rows of keyboard tables in Spanish. Model-translated, and not reviewed by a native speaker. */
export const esPatterns = {
  // Any pattern
  patternSentences: '{first} {last}',
  patternIfSupported: 'Si se admite: {effect}',
  patternUnsupported: 'No se admite en este ejemplo.',
  patternInapplicable: 'No se aplica a este ejemplo.',
  patternSelects: 'La selección sigue al foco.',
  patternKeepsSelection: 'La selección no cambia.',
  patternAlreadySelected: 'No hace falta, porque la selección sigue al foco.',

  // Tabs
  patternTabEnter: 'Lleva el foco a la lista de pestañas, a la pestaña seleccionada.',
  patternTabLeave: 'Desde una pestaña, saca el foco de la lista de pestañas.',
  patternTabToPanel: 'Desde una pestaña, lleva el foco al panel abierto.',
  patternTabNext: 'Lleva el foco a la pestaña siguiente.',
  patternTabPrevious: 'Lleva el foco a la pestaña anterior.',
  patternTabIfVerticalNext: 'En pestañas verticales se usa la flecha abajo.',
  patternTabIfVerticalPrevious: 'En pestañas verticales se usa la flecha arriba.',
  patternTabWrapNext: 'En la última pestaña, lleva el foco a la primera.',
  patternTabWrapPrevious: 'En la primera pestaña, lleva el foco a la última.',
  patternTabFirst: 'Lleva el foco a la primera pestaña.',
  patternTabLast: 'Lleva el foco a la última pestaña.',
  patternTabSelect: 'Selecciona la pestaña enfocada, si aún no lo está.',
  patternTabRemove: 'Cierra la pestaña enfocada y lleva el foco a una contigua.',

  // Dialogs
  patternDialogOpen: 'En su botón, abre el diálogo y lleva el foco a su interior.',
  patternDialogNext: 'Lleva el foco al control siguiente del diálogo.',
  patternDialogPrevious: 'Lleva el foco al control anterior del diálogo.',
  patternDialogAtLast: 'En el último control, impide que el foco pase a la página de detrás.',
  patternDialogAtFirst: 'En el primer control, impide que el foco pase a la página de detrás.',
  patternDialogWraps: 'El foco da la vuelta dentro del diálogo.',
  patternDialogToBrowser: 'El foco puede pasar por los controles del navegador.',
  patternDialogClose: 'Cierra el diálogo.',
  patternDialogReturns: 'El foco vuelve al botón que lo abrió.',

  // Disclosures and accordions
  patternDisclosureOpen: 'En el botón, muestra su contenido.',
  patternDisclosureClose: 'En el botón, oculta el contenido que está visible.',
  patternSectionOpen: 'En el encabezado de una sección cerrada, la abre.',
  patternSectionClosesOthers: 'La sección que estaba abierta se cierra.',
  patternSectionKeepsOthers: 'Las demás secciones siguen abiertas.',
  patternSectionClose: 'En el encabezado de una sección abierta, la cierra.',
  patternSectionStays: 'En el encabezado de una sección abierta, la deja abierta.',
  patternSectionNext: 'Lleva el foco al encabezado o control siguiente.',
  patternSectionPrevious: 'Lleva el foco al encabezado o control anterior.',

  // The items of a menu or list
  patternItemNext: 'Lleva el foco al elemento siguiente.',
  patternItemPrevious: 'Lleva el foco al elemento anterior.',
  patternItemWrapNext: 'En el último elemento, lleva el foco al primero.',
  patternItemWrapPrevious: 'En el primer elemento, lleva el foco al último.',
  patternItemStopsAtLast: 'En el último elemento, deja el foco donde está.',
  patternItemStopsAtFirst: 'En el primer elemento, deja el foco donde está.',
  patternItemFirst: 'Lleva el foco al primer elemento.',
  patternItemLast: 'Lleva el foco al último elemento.',
  patternItemByLetter: 'Lleva el foco a un elemento que empieza por esa letra.',

  // Menu buttons
  patternMenuOpenFirst: 'En el botón, abre el menú y lleva el foco a su primer elemento.',
  patternMenuOpenLast: 'En el botón, abre el menú y lleva el foco a su último elemento.',
  patternMenuOpen: 'En el botón, abre el menú.',
  patternMenuActivate: 'Activa el elemento enfocado.',
  patternMenuCloses: 'El menú se cierra.',
  patternMenuClose: 'Cierra el menú y devuelve el foco a su botón.',
  patternMenuLeave: 'Saca el foco del menú y lo cierra.',
  patternSubmenuOpen: 'En un elemento con submenú, lo abre y lleva el foco a su interior.',
  patternSubmenuClose: 'En un submenú, lo cierra y devuelve el foco a su elemento.',

  // Listboxes
  patternListEnter: 'Lleva el foco a la lista.',
  patternListSelect: 'Selecciona el elemento enfocado.',
  patternListSelectsWithEnter: 'No selecciona el elemento enfocado. Lo hace Intro.',
  patternListToggle: 'Selecciona o deselecciona el elemento enfocado.',
  patternListExtend: 'Lleva el foco al elemento siguiente y lo añade a la selección.',
  patternListSelectAll: 'Selecciona todos los elementos.',

  // Comboboxes
  patternComboEnter: 'Lleva el foco al campo.',
  patternComboDown: 'En el campo, da paso a la lista.',
  patternComboOpen: 'En el campo, abre la lista.',
  patternComboAgain: 'Una segunda pulsación lleva el foco a su interior.',
  patternComboAfterTyping: 'Una vez abierta la lista al escribir, lleva el foco a su interior.',
  patternComboToField: 'En este extremo de la lista, devuelve el foco al campo.',
  patternComboCaret: 'Mueve el cursor de texto en el campo.',
  patternComboAccept: 'Acepta el elemento enfocado.',
  patternComboClose: 'Cierra la lista, con el foco en el campo.',
  patternComboType: 'Escribe en el campo.',
  patternComboTypeIfEditable: 'Escribe en el campo, si es editable.',

  // Radio groups, checkboxes and switches
  patternRadioEnter: 'Lleva el foco al grupo, al botón marcado si lo hay.',
  patternRadioLeave: 'Desde un botón, saca el foco del grupo.',
  patternRadioCheck: 'Marca el botón enfocado.',
  patternCheckboxToggle: 'Marca o desmarca la casilla.',
  patternSwitchToggle: 'Activa o desactiva el interruptor.',

  // Sliders
  patternSliderIncrease: 'Aumenta el valor un paso.',
  patternSliderDecrease: 'Reduce el valor un paso.',
  patternSliderMinimum: 'Fija el valor más bajo.',
  patternSliderMaximum: 'Fija el valor más alto.',
  patternSliderIncreaseMore: 'Aumenta el valor un paso mayor.',
  patternSliderDecreaseMore: 'Reduce el valor un paso mayor.',

  // Tooltips
  patternTooltipShow: 'Lleva el foco al control, que muestra su descripción emergente.',
  patternTooltipDismiss: 'Oculta la descripción emergente. El foco sigue en el control.',
  patternTooltipLeave: 'Saca el foco del control, que oculta su descripción emergente.',
};
