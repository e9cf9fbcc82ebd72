import type { Popover as RadixPopover } from 'radix-ui';
import { Suspense, type ReactElement, type ReactNode } from 'react';
import { useFloatingParts, useStandIn } from './floating';
import { overlayLayer } from './layer';

interface PopoverProps extends Pick<RadixPopover.PopoverProps, 'open' | 'onOpenChange'> {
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
  const Radix = useFloatingParts()?.Popover;
  const { standIn, wasPressed, hasFocus } = useStandIn(trigger, state.onOpenChange);
  if (!Radix) return standIn;
  return (
    <Radix.Root defaultOpen={wasPressed} {...state}>
      <Radix.Trigger asChild autoFocus={hasFocus}>
        {trigger}
      </Radix.Trigger>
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
