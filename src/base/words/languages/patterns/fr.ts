/** The standard rows of keyboard tables in French. Model-translated, and not reviewed by a native speaker. */
export const frPatterns = {
  // Any pattern
  patternSentences: '{first} {last}',
  patternIfSupported: 'Si la touche est prise en charge : {effect}',
  patternUnsupported: 'Non pris en charge dans cet exemple.',
  patternInapplicable: 'Ne s’applique pas à cet exemple.',
  patternSelects: 'La sélection suit le focus.',
  patternKeepsSelection: 'La sélection ne change pas.',
  patternAlreadySelected: 'Inutile, car la sélection suit le focus.',

  // Tabs
  patternTabEnter: 'Place le focus dans la liste d’onglets, sur l’onglet sélectionné.',
  patternTabLeave: 'Depuis un onglet, fait sortir le focus de la liste d’onglets.',
  patternTabToPanel: 'Depuis un onglet, place le focus sur le panneau ouvert.',
  patternTabNext: 'Place le focus sur l’onglet suivant.',
  patternTabPrevious: 'Place le focus sur l’onglet précédent.',
  patternTabIfVerticalNext: 'Les onglets verticaux utilisent la flèche bas.',
  patternTabIfVerticalPrevious: 'Les onglets verticaux utilisent la flèche haut.',
  patternTabWrapNext: 'Sur le dernier onglet, place le focus sur le premier.',
  patternTabWrapPrevious: 'Sur le premier onglet, place le focus sur le dernier.',
  patternTabFirst: 'Place le focus sur le premier onglet.',
  patternTabLast: 'Place le focus sur le dernier onglet.',
  patternTabSelect: 'Sélectionne l’onglet qui a le focus, s’il ne l’est pas déjà.',
  patternTabRemove: 'Ferme l’onglet qui a le focus et place le focus sur un onglet voisin.',

  // Dialogs
  patternDialogOpen: 'Sur son bouton, ouvre la boîte de dialogue et y place le focus.',
  patternDialogNext: 'Place le focus sur la commande suivante de la boîte de dialogue.',
  patternDialogPrevious: 'Place le focus sur la commande précédente de la boîte de dialogue.',
  patternDialogAtLast:
    'Sur la dernière commande, empêche le focus d’aller sur la page en arrière-plan.',
  patternDialogAtFirst:
    'Sur la première commande, empêche le focus d’aller sur la page en arrière-plan.',
  patternDialogWraps: 'Le focus boucle dans la boîte de dialogue.',
  patternDialogToBrowser: 'Le focus peut passer par les commandes du navigateur.',
  patternDialogClose: 'Ferme la boîte de dialogue.',
  patternDialogReturns: 'Le focus revient au bouton qui l’a ouverte.',

  // Disclosures and accordions
  patternDisclosureOpen: 'Sur le bouton, affiche son contenu.',
  patternDisclosureClose: 'Sur le bouton, masque le contenu affiché.',
  patternSectionOpen: 'Sur l’en-tête d’une section fermée, l’ouvre.',
  patternSectionClosesOthers: 'La section qui était ouverte se ferme.',
  patternSectionKeepsOthers: 'Les autres sections restent ouvertes.',
  patternSectionClose: 'Sur l’en-tête d’une section ouverte, la ferme.',
  patternSectionStays: 'Sur l’en-tête d’une section ouverte, la laisse ouverte.',
  patternSectionNext: 'Place le focus sur l’en-tête ou la commande qui suit.',
  patternSectionPrevious: 'Place le focus sur l’en-tête ou la commande qui précède.',

  // The items of a menu or list
  patternItemNext: 'Place le focus sur l’élément suivant.',
  patternItemPrevious: 'Place le focus sur l’élément précédent.',
  patternItemWrapNext: 'Sur le dernier élément, place le focus sur le premier.',
  patternItemWrapPrevious: 'Sur le premier élément, place le focus sur le dernier.',
  patternItemStopsAtLast: 'Sur le dernier élément, laisse le focus en place.',
  patternItemStopsAtFirst: 'Sur le premier élément, laisse le focus en place.',
  patternItemFirst: 'Place le focus sur le premier élément.',
  patternItemLast: 'Place le focus sur le dernier élément.',
  patternItemByLetter: 'Place le focus sur un élément qui commence par cette lettre.',

  // Menu buttons
  patternMenuOpenFirst: 'Sur le bouton, ouvre le menu et place le focus sur son premier élément.',
  patternMenuOpenLast: 'Sur le bouton, ouvre le menu et place le focus sur son dernier élément.',
  patternMenuOpen: 'Sur le bouton, ouvre le menu.',
  patternMenuActivate: 'Active l’élément qui a le focus.',
  patternMenuCloses: 'Le menu se ferme.',
  patternMenuClose: 'Ferme le menu et ramène le focus sur son bouton.',
  patternMenuLeave: 'Fait sortir le focus du menu et le ferme.',
  patternSubmenuOpen: 'Sur un élément doté d’un sous-menu, l’ouvre et y place le focus.',
  patternSubmenuClose: 'Dans un sous-menu, le ferme et ramène le focus sur son élément.',

  // Listboxes
  patternListEnter: 'Place le focus dans la liste.',
  patternListSelect: 'Sélectionne l’élément qui a le focus.',
  patternListSelectsWithEnter:
    'Ne sélectionne pas l’élément qui a le focus. C’est Entrée qui le fait.',
  patternListToggle: 'Sélectionne ou désélectionne l’élément qui a le focus.',
  patternListExtend: 'Place le focus sur l’élément suivant et l’ajoute à la sélection.',
  patternListSelectAll: 'Sélectionne tous les éléments.',

  // Comboboxes
  patternComboEnter: 'Place le focus sur le champ.',
  patternComboDown: 'Dans le champ, mène à la liste.',
  patternComboOpen: 'Dans le champ, ouvre la liste.',
  patternComboAgain: 'Un second appui y place le focus.',
  patternComboAfterTyping: 'Une fois la liste ouverte par la saisie, y place le focus.',
  patternComboToField: 'À cette extrémité de la liste, ramène le focus sur le champ.',
  patternComboCaret: 'Déplace le curseur de texte dans le champ.',
  patternComboAccept: 'Valide l’élément qui a le focus.',
  patternComboClose: 'Ferme la liste, avec le focus sur le champ.',
  patternComboType: 'Saisit du texte dans le champ.',
  patternComboTypeIfEditable: 'Saisit du texte dans le champ, s’il est modifiable.',

  // Radio groups, checkboxes and switches
  patternRadioEnter: 'Place le focus dans le groupe, sur le bouton coché s’il y en a un.',
  patternRadioLeave: 'Depuis un bouton, fait sortir le focus du groupe.',
  patternRadioCheck: 'Coche le bouton qui a le focus.',
  patternCheckboxToggle: 'Coche ou décoche la case.',
  patternSwitchToggle: 'Active ou désactive l’interrupteur.',

  // Sliders
  patternSliderIncrease: 'Augmente la valeur d’un pas.',
  patternSliderDecrease: 'Diminue la valeur d’un pas.',
  patternSliderMinimum: 'Règle sur la valeur la plus basse.',
  patternSliderMaximum: 'Règle sur la valeur la plus haute.',
  patternSliderIncreaseMore: 'Augmente la valeur d’un pas plus grand.',
  patternSliderDecreaseMore: 'Diminue la valeur d’un pas plus grand.',

  // Tooltips
  patternTooltipShow: 'Place le focus sur la commande, qui affiche son infobulle.',
  patternTooltipDismiss: 'Masque l’infobulle. Le focus reste sur la commande.',
  patternTooltipLeave: 'Retire le focus de la commande, qui masque son infobulle.',
};
