export const choiceStorageKey = 'vitrine-tabs';
