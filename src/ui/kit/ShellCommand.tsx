import type { ReactElement } from 'react';
import { inPowerShell } from '../../core/engine/text/shell';
import { visible } from '../../core/engine/text/words';
import { CopyButton } from './CopyButton';
import './shellCommand.css';

function Form({ command, shell }: { command: string; shell?: string }): ReactElement {
  return (
    <div className="shell-command" role="group" aria-label={shell ?? 'Command'}>
      <div>
        {shell !== undefined && <small className="muted">{shell}</small>}
        <code>{visible(command)}</code>
      </div>
      <CopyButton text={command} />
    </div>
  );
}

/** A command to run in the real project. It is given in its POSIX form, and PowerShell's is added where that differs. */
export function ShellCommand({ command }: { command: string }): ReactElement {
  const powerShell = inPowerShell(command);
  if (powerShell === undefined) return <Form command={command} />;
  return (
    <div>
      <Form command={command} shell="In bash or zsh" />
      <Form command={powerShell} shell="In PowerShell" />
    </div>
  );
}

/** Only the buttons, for a command that is shown elsewhere. */
export function CopyCommand({ command }: { command: string }): ReactElement {
  const powerShell = inPowerShell(command);
  return (
    <span className="cluster">
      <CopyButton text={command} label="Copy the command" />
      {powerShell !== undefined && <CopyButton text={powerShell} label="Copy for PowerShell" />}
    </span>
  );
}
