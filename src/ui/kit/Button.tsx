import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactElement } from 'react';

type Look = 'plain' | 'quiet' | 'primary';

export function Button({
  icon: Icon,
  look = 'plain',
  className = '',
  children,
  ...rest
}: ComponentProps<'button'> & { icon?: LucideIcon; look?: Look }): ReactElement {
  return (
    <button type="button" className={`button ${look} ${className}`} {...rest}>
      {Icon && <Icon />}
      {children}
    </button>
  );
}

export function IconButton({
  label,
  className = '',
  ...rest
}: ComponentProps<'button'> & { icon: LucideIcon; label: string }): ReactElement {
  return <Button look="quiet" className={`icon ${className}`} aria-label={label} title={label} {...rest} />;
}

export function LinkButton(props: ComponentProps<'button'>): ReactElement {
  return <button type="button" className="link" {...props} />;
}
