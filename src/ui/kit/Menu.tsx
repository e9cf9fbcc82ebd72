import { Square, SquareCheck, type LucideIcon } from 'lucide-react';
import type { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import { useFloatingParts, useStandIn } from './floating';
import { overlayLayer } from './layer';

interface MenuProps
  extends
    Pick<DropdownMenu.DropdownMenuProps, 'open' | 'onOpenChange'>,
    Pick<DropdownMenu.DropdownMenuContentProps, 'onCloseAutoFocus' | 'align'> {
  trigger: ReactElement;
  children: ReactNode;
}

export function Menu({
  trigger,
  children,
  open,
  onOpenChange,
  align = 'end',
  onCloseAutoFocus,
}: MenuProps): ReactElement {
  const Radix = useFloatingParts()?.DropdownMenu;
  const { standIn, wasPressed, hasFocus } = useStandIn(trigger, onOpenChange);
  if (!Radix) return standIn;
  return (
    <Radix.Root modal={false} defaultOpen={wasPressed} open={open} onOpenChange={onOpenChange}>
      <Radix.Trigger asChild autoFocus={hasFocus}>
        {trigger}
      </Radix.Trigger>
      <Radix.Portal container={overlayLayer}>
        <Radix.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          loop
          onCloseAutoFocus={onCloseAutoFocus}
        >
          {children}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}

function useMenuParts(): typeof DropdownMenu {
  const parts = useFloatingParts();
  if (!parts) throw new Error('A menu’s item has to be inside a Menu.');
  return parts.DropdownMenu;
}

interface ItemProps {
  icon?: LucideIcon;
  aside?: ReactNode;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, aside, children, ...rest }: ItemProps): ReactElement {
  const Radix = useMenuParts();
  return (
    <Radix.Item className="menu-item" {...rest}>
      {Icon && <Icon />}
      {children}
      {aside && <span className="menu-aside clip">{aside}</span>}
    </Radix.Item>
  );
}

export function MenuLink({
  icon: Icon,
  href,
  children,
}: {
  icon: LucideIcon;
  href: string;
  children: ReactNode;
}): ReactElement {
  const Radix = useMenuParts();
  return (
    <Radix.Item className="menu-item" asChild>
      <a href={href} target="_blank" rel="noreferrer">
        <Icon />
        {children}
      </a>
    </Radix.Item>
  );
}

export function MenuCheck({
  checked,
  onChange,
  children,
}: {
  checked: boolean;
  onChange: (checked: boolean) => void;
  children: ReactNode;
}): ReactElement {
  const Radix = useMenuParts();
  return (
    <Radix.CheckboxItem className="menu-item" checked={checked} onCheckedChange={onChange}>
      {checked ? <SquareCheck /> : <Square />}
      {children}
    </Radix.CheckboxItem>
  );
}

export function MenuGroup({ heading, children }: { heading: string; children: ReactNode }): ReactElement {
  const Radix = useMenuParts();
  return (
    <Radix.Group aria-label={heading}>
      <Radix.Label className="menu-heading">{heading}</Radix.Label>
      {children}
    </Radix.Group>
  );
}

export function MenuSeparator(): ReactElement {
  const Radix = useMenuParts();
  return <Radix.Separator className="menu-separator" />;
}
