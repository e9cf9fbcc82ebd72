import { Check, Copy } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { attempt } from '../../state/notices';
import { Button } from './Button';
import { copyText } from './clipboard';

export function CopyButton({ text, label = 'Copy' }: { text: string; label?: string }): ReactElement {
  const [copied, setCopied] = useState<string>();
  const isCopied = copied === text;
  return (
    <Button
      icon={isCopied ? Check : Copy}
      aria-live="polite"
      onClick={() => attempt(copyText(text).then((isDone) => setCopied(isDone ? text : undefined)))}
      onBlur={() => setCopied(undefined)}
    >
      {isCopied ? 'Copied' : label}
    </Button>
  );
}
