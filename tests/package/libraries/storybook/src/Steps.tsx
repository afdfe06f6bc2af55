import type { ReactNode } from 'react';

const Item = ({ label }: { label: string }) => <li>{label}</li>;

export const Steps = Object.assign(
  ({ start = 1, children }: { start?: number; children?: ReactNode }) => (
    <ol start={start}>{children}</ol>
  ),
  { Item },
);
