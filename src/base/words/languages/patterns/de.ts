/** The standard rows of keyboard tables in German. Model-translated, and not reviewed by a native speaker. */
export const dePatterns = {
  // Any pattern
  patternSentences: '{first} {last}',
  patternIfSupported: 'Falls unterstützt: {effect}',
  patternUnsupported: 'In diesem Beispiel nicht unterstützt.',
  patternInapplicable: 'Trifft auf dieses Beispiel nicht zu.',
  patternSelects: 'Die Auswahl folgt dem Fokus.',
  patternKeepsSelection: 'Die Auswahl ändert sich nicht.',
  patternAlreadySelected: 'Nicht nötig, da die Auswahl dem Fokus folgt.',

  // Tabs
  patternTabEnter: 'Setzt den Fokus in die Tab-Leiste, auf den ausgewählten Tab.',
  patternTabLeave: 'Bewegt den Fokus von einem Tab aus der Tab-Leiste heraus.',
  patternTabToPanel: 'Bewegt den Fokus von einem Tab zum geöffneten Bereich.',
  patternTabNext: 'Setzt den Fokus auf den nächsten Tab.',
  patternTabPrevious: 'Setzt den Fokus auf den vorherigen Tab.',
  patternTabIfVerticalNext: 'Bei senkrechten Tabs gilt Pfeil nach unten.',
  patternTabIfVerticalPrevious: 'Bei senkrechten Tabs gilt Pfeil nach oben.',
  patternTabWrapNext: 'Setzt den Fokus vom letzten Tab auf den ersten.',
  patternTabWrapPrevious: 'Setzt den Fokus vom ersten Tab auf den letzten.',
  patternTabFirst: 'Setzt den Fokus auf den ersten Tab.',
  patternTabLast: 'Setzt den Fokus auf den letzten Tab.',
  patternTabSelect: 'Wählt den fokussierten Tab aus, falls er es noch nicht ist.',
  patternTabRemove: 'Schließt den fokussierten Tab und setzt den Fokus auf einen benachbarten.',

  // Dialogs
  patternDialogOpen: 'Öffnet auf seiner Schaltfläche den Dialog und setzt den Fokus hinein.',
  patternDialogNext: 'Setzt den Fokus auf das nächste Bedienelement im Dialog.',
  patternDialogPrevious: 'Setzt den Fokus auf das vorherige Bedienelement im Dialog.',
  patternDialogAtLast: 'Hält am letzten Bedienelement den Fokus von der Seite dahinter fern.',
  patternDialogAtFirst: 'Hält am ersten Bedienelement den Fokus von der Seite dahinter fern.',
  patternDialogWraps: 'Der Fokus läuft im Dialog im Kreis.',
  patternDialogToBrowser: 'Der Fokus kann zu den Bedienelementen des Browsers wechseln.',
  patternDialogClose: 'Schließt den Dialog.',
  patternDialogReturns: 'Der Fokus kehrt zur Schaltfläche zurück, die ihn geöffnet hat.',

  // Disclosures and accordions
  patternDisclosureOpen: 'Blendet auf der Schaltfläche deren Inhalt ein.',
  patternDisclosureClose: 'Blendet auf der Schaltfläche den sichtbaren Inhalt aus.',
  patternSectionOpen: 'Öffnet einen geschlossenen Abschnitt über seine Überschrift.',
  patternSectionClosesOthers: 'Der zuvor offene Abschnitt schließt sich.',
  patternSectionKeepsOthers: 'Andere Abschnitte bleiben offen.',
  patternSectionClose: 'Schließt einen offenen Abschnitt über seine Überschrift.',
  patternSectionStays: 'Lässt auf der Überschrift eines offenen Abschnitts diesen offen.',
  patternSectionNext: 'Setzt den Fokus auf die nächste Überschrift oder das nächste Bedienelement.',
  patternSectionPrevious:
    'Setzt den Fokus auf die vorherige Überschrift oder das vorherige Bedienelement.',

  // The items of a menu or list
  patternItemNext: 'Setzt den Fokus auf den nächsten Eintrag.',
  patternItemPrevious: 'Setzt den Fokus auf den vorherigen Eintrag.',
  patternItemWrapNext: 'Setzt den Fokus vom letzten Eintrag auf den ersten.',
  patternItemWrapPrevious: 'Setzt den Fokus vom ersten Eintrag auf den letzten.',
  patternItemStopsAtLast: 'Lässt den Fokus auf dem letzten Eintrag stehen.',
  patternItemStopsAtFirst: 'Lässt den Fokus auf dem ersten Eintrag stehen.',
  patternItemFirst: 'Setzt den Fokus auf den ersten Eintrag.',
  patternItemLast: 'Setzt den Fokus auf den letzten Eintrag.',
  patternItemByLetter: 'Setzt den Fokus auf einen Eintrag, der mit diesem Buchstaben beginnt.',

  // Menu buttons
  patternMenuOpenFirst:
    'Öffnet auf der Schaltfläche das Menü und setzt den Fokus auf den ersten Eintrag.',
  patternMenuOpenLast:
    'Öffnet auf der Schaltfläche das Menü und setzt den Fokus auf den letzten Eintrag.',
  patternMenuOpen: 'Öffnet auf der Schaltfläche das Menü.',
  patternMenuActivate: 'Löst den fokussierten Eintrag aus.',
  patternMenuCloses: 'Das Menü schließt sich.',
  patternMenuClose: 'Schließt das Menü und setzt den Fokus zurück auf seine Schaltfläche.',
  patternMenuLeave: 'Bewegt den Fokus aus dem Menü heraus und schließt es.',
  patternSubmenuOpen: 'Öffnet das Untermenü eines Eintrags und setzt den Fokus hinein.',
  patternSubmenuClose: 'Schließt ein Untermenü und setzt den Fokus zurück auf dessen Eintrag.',

  // Listboxes
  patternListEnter: 'Setzt den Fokus in die Liste.',
  patternListSelect: 'Wählt den fokussierten Eintrag aus.',
  patternListSelectsWithEnter:
    'Wählt den fokussierten Eintrag nicht aus. Das tut die Eingabetaste.',
  patternListToggle: 'Wählt den fokussierten Eintrag aus oder ab.',
  patternListExtend: 'Setzt den Fokus auf den nächsten Eintrag und fügt ihn der Auswahl hinzu.',
  patternListSelectAll: 'Wählt alle Einträge aus.',

  // Comboboxes
  patternComboEnter: 'Setzt den Fokus auf das Feld.',
  patternComboDown: 'Führt vom Feld in die Liste.',
  patternComboOpen: 'Öffnet im Feld die Liste.',
  patternComboAgain: 'Ein zweiter Druck setzt den Fokus hinein.',
  patternComboAfterTyping: 'Setzt den Fokus in die Liste, sobald eine Eingabe sie geöffnet hat.',
  patternComboToField: 'Setzt an diesem Ende der Liste den Fokus zurück auf das Feld.',
  patternComboCaret: 'Bewegt die Schreibmarke im Feld.',
  patternComboAccept: 'Übernimmt den fokussierten Eintrag.',
  patternComboClose: 'Schließt die Liste; der Fokus liegt auf dem Feld.',
  patternComboType: 'Schreibt in das Feld.',
  patternComboTypeIfEditable: 'Schreibt in das Feld, falls es bearbeitbar ist.',

  // Radio groups, checkboxes and switches
  patternRadioEnter:
    'Setzt den Fokus in die Gruppe, auf das ausgewählte Optionsfeld, falls es eines gibt.',
  patternRadioLeave: 'Bewegt den Fokus von einem Optionsfeld aus der Gruppe heraus.',
  patternRadioCheck: 'Wählt das fokussierte Optionsfeld aus.',
  patternCheckboxToggle: 'Setzt oder entfernt das Häkchen.',
  patternSwitchToggle: 'Schaltet den Schalter ein oder aus.',

  // Sliders
  patternSliderIncrease: 'Erhöht den Wert um einen Schritt.',
  patternSliderDecrease: 'Verringert den Wert um einen Schritt.',
  patternSliderMinimum: 'Stellt den kleinsten Wert ein.',
  patternSliderMaximum: 'Stellt den größten Wert ein.',
  patternSliderIncreaseMore: 'Erhöht den Wert um einen größeren Schritt.',
  patternSliderDecreaseMore: 'Verringert den Wert um einen größeren Schritt.',

  // Tooltips
  patternTooltipShow: 'Setzt den Fokus auf das Bedienelement, das seinen Tooltip zeigt.',
  patternTooltipDismiss: 'Blendet den Tooltip aus. Der Fokus bleibt auf dem Bedienelement.',
  patternTooltipLeave: 'Bewegt den Fokus vom Bedienelement weg, das seinen Tooltip ausblendet.',
};
