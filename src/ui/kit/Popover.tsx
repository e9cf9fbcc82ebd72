import { Popover as Radix } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { overlayContainer } from './layer';

interface PopoverProps extends Pick<Radix.PopoverProps, 'open' | 'onOpenChange'> {
  trigger: ReactElement;
  label: string;
  align?: 'start' | 'end';
  flush?: boolean;
  children: ReactNode;
}

export function Popover({
  trigger,
  label,
  align = 'start',
  flush,
  children,
  ...state
}: PopoverProps): ReactElement {
  return (
    <Radix.Root {...state}>
      <Radix.Trigger asChild>{trigger}</Radix.Trigger>
      <Radix.Portal container={overlayContainer()}>
        <Radix.Content
          className={flush ? 'popover flush' : 'popover stack'}
          aria-label={label}
          align={align}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
