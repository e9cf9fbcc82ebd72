import { Popover as Radix } from 'radix-ui';
import { Suspense, type ReactElement, type ReactNode } from 'react';
import { overlayLayer } from './layer';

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
      {/* It opens only once its lazy contents are there, so that the focus lands on them. */}
      <Suspense>
        <Radix.Portal container={overlayLayer}>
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
      </Suspense>
    </Radix.Root>
  );
}
