import type { ComponentProps, ReactElement, ReactNode } from 'react';

export function Field({
  label,
  help,
  children,
}: {
  label: string;
  help?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <div className="field">
      <label className="field">
        <span className="field-label">{label}</span>
        {children}
      </label>
      {help !== undefined && <span className="field-help">{help}</span>}
    </div>
  );
}

export function Check({
  label,
  help,
  ...input
}: ComponentProps<'input'> & { label: ReactNode; help?: string }): ReactElement {
  return (
    <label className="check">
      <input {...input} />
      <span className="field-label">{label}</span>
      {help !== undefined && <span className="field-help">{help}</span>}
    </label>
  );
}

/** Spell checkers can send text to a server, and autocorrection spoils patterns. */
export const VERBATIM = {
  // Preact would drop the attribute if this were a boolean.
  spellCheck: 'false',
  autoCapitalize: 'off',
  autoCorrect: 'off',
  autoComplete: 'off',
} as const;
