import { readStored, store } from '../../base/ui/storage.client.ts';
import { choiceStorageKey } from './choice-key.ts';

const listeners: Array<() => void> = [];

/** Newest first, so that choosing "pnpm" in one set does not forget "React" in another. */
let chosenLabels = readStored(choiceStorageKey)?.split('\n') ?? [];

export const chosenLabel = (labels: string[]): string | undefined =>
  chosenLabels.find((label) => labels.includes(label));

export const preferredLabel = (labels: string[]): string | undefined =>
  chosenLabel(labels) ?? labels[0];

export function rememberLabel(label: string): void {
  chosenLabels = [...new Set([label, ...chosenLabels])].slice(0, 20);
  store(choiceStorageKey, chosenLabels.join('\n'));
  for (const listener of listeners) listener();
}

export function onTabChoice(listener: () => void): void {
  listeners.push(listener);
}
