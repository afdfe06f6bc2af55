import type { MemberList } from '../api/api-model.ts';
import type { RecordedComponent } from './record-model.ts';

/** What a change is made to. */
export type Subject = { page: string } & (
  | { kind: 'component'; component: string }
  | {
      kind: 'member';
      component: string;
      componentKind: RecordedComponent['kind'];
      list: MemberList;
      name: string;
    }
  | { kind: 'token'; name: string }
  | { kind: 'key'; component: string; name: string }
);

export type Difference = { isBreaking: boolean } & (
  | { what: 'addedRequired' | 'undeprecated' | 'required' | 'optional' | 'readOnly' | 'writable' }
  /** The note is Markdown: a reason, or what a key does. */
  | { what: 'added' | 'removed' | 'deprecated' | 'reworded'; note?: string | undefined }
  /** Both are source text, and empty where there is none. */
  | {
      what: 'narrowed' | 'widened' | 'retyped' | 'default' | 'value' | 'elements';
      from: string;
      to: string;
    }
);

export type Change = Difference & { subject: Subject };
