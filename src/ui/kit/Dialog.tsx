import { X } from 'lucide-react';
import { Dialog as Radix } from 'radix-ui';
import { useState, type ReactElement, type ReactNode } from 'react';
import { messageOf } from '../../core/engine/scenario/errors';
import { closeDialog } from '../../state/screen';
import { Button, IconButton } from './Button';

interface DialogProps {
  title: string;
  description: ReactNode;
  wide?: boolean;
  /** The main button. The dialog closes after `run`, unless that throws, in which case it shows why. */
  action?: { label: string; run: () => void; disabled?: boolean; autoFocus?: boolean };
  /** Further buttons, before the main one. */
  extras?: ReactNode;
  onClose?: () => void;
  children?: ReactNode;
}

/** A dialog opened from a menu gives the focus back to that menu's button, since the item is gone by then. */
function openerOf(focused: Element | null): HTMLElement | null {
  const buttonId = focused?.closest('[role="menu"]')?.getAttribute('aria-labelledby');
  if (buttonId) return document.getElementById(buttonId);
  return focused instanceof HTMLElement && focused !== document.body ? focused : null;
}

/** Where no field has taken the focus, the dialog itself is a better start than its Close button. */
function focusDialog(event: Event): void {
  event.preventDefault();
  if (event.target instanceof HTMLElement) event.target.focus();
}

export function Dialog({
  title,
  description,
  wide,
  action,
  extras,
  onClose = closeDialog,
  children,
}: DialogProps): ReactElement {
  const [error, setError] = useState<string>();
  const [opener] = useState(() => openerOf(document.activeElement));

  function submit(): void {
    try {
      action?.run();
      onClose();
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  }

  function restoreFocus(event: Event): void {
    event.preventDefault();
    // What the dialog did may have put the focus somewhere on purpose.
    if (document.activeElement !== document.body) return;
    (opener?.isConnected ? opener : document.querySelector<HTMLElement>('[role="tree"]'))?.focus({
      preventScroll: true,
    });
  }

  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="backdrop">
          <Radix.Content
            className={wide ? 'dialog wide' : 'dialog'}
            onOpenAutoFocus={focusDialog}
            onCloseAutoFocus={restoreFocus}
          >
            <form
              className="stack"
              onChange={() => setError(undefined)}
              onSubmit={(event) => {
                event.preventDefault();
                submit();
              }}
            >
              <div>
                <div className="dialog-title">
                  <Radix.Title>{title}</Radix.Title>
                  <IconButton icon={X} label="Close" onClick={onClose} />
                </div>
                <Radix.Description className="muted">{description}</Radix.Description>
              </div>
              {children}
              {error !== undefined && (
                <p role="alert" className="toned" data-tone="error">
                  {error}
                </p>
              )}
              {(action ?? extras) && (
                <div className="dialog-actions">
                  {extras}
                  {action && (
                    <Button
                      type="submit"
                      look="primary"
                      disabled={action.disabled}
                      autoFocus={action.autoFocus}
                      // The dialog may have opened under the second click of a double click.
                      onClick={(event) => event.detail > 1 && event.preventDefault()}
                    >
                      {action.label}
                    </Button>
                  )}
                </div>
              )}
            </form>
          </Radix.Content>
        </Radix.Overlay>
      </Radix.Portal>
    </Radix.Root>
  );
}
