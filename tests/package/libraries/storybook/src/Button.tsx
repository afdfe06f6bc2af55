import type { ComponentProps, ReactNode } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  /** How much it stands out. */
  tone?: 'calm' | 'loud';
  icon?: ReactNode;
}

/** Starts an action, such as booking a ferry. */
export const Button = ({ tone = 'calm', icon, children, ...rest }: ButtonProps) => (
  <button className={tone} {...rest}>
    {icon}
    {children}
  </button>
);
