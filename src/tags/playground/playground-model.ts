import type { Field } from '../../frameworks/playground-support.ts';
import type { BlockData } from '../demo/demo-data.ts';

/** What a playground's script is given. */
export interface PlaygroundConfig {
  fields: Field[];
  /** By framework. */
  plans: Record<string, unknown>;
}

export interface PlaygroundData {
  block: BlockData;
  /** Names the group of controls. */
  legend: string;
  config: PlaygroundConfig;
  /** By key, for a field that some versions cannot show: the labels of those that can. */
  limitedTo: Record<string, string[]>;
}
