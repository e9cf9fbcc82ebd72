import { Square, SquareCheck, type LucideIcon } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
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
  return (
    <DropdownMenu.Root modal={false} open={open} onOpenChange={onOpenChange}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={overlayLayer}>
        <DropdownMenu.Content
          className="menu"
          align={align}
          sideOffset={4}
          collisionPadding={8}
          loop
          onCloseAutoFocus={onCloseAutoFocus}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

interface ItemProps {
  icon?: LucideIcon;
  aside?: ReactNode;
  disabled?: boolean;
  onSelect: () => void;
  children: ReactNode;
}

export function MenuItem({ icon: Icon, aside, children, ...rest }: ItemProps): ReactElement {
  return (
    <DropdownMenu.Item className="menu-item" {...rest}>
      {Icon && <Icon />}
      {children}
      {aside && <span className="menu-aside clip">{aside}</span>}
    </DropdownMenu.Item>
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
  return (
    <DropdownMenu.CheckboxItem className="menu-item" checked={checked} onCheckedChange={onChange}>
      {checked ? <SquareCheck /> : <Square />}
      {children}
    </DropdownMenu.CheckboxItem>
  );
}

export function MenuGroup({ heading, children }: { heading: string; children: ReactNode }): ReactElement {
  return (
    <DropdownMenu.Group aria-label={heading}>
      <DropdownMenu.Label className="menu-heading">{heading}</DropdownMenu.Label>
      {children}
    </DropdownMenu.Group>
  );
}

export function MenuSeparator(): ReactElement {
  return <DropdownMenu.Separator className="menu-separator" />;
}
