import type { ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { own } from '../../core/engine/scenario/records';
import { withOptionsApart } from '../../core/dialects/shared/commands/shellWords';
import { findCommand } from '../../core/features/input/paste/command';
import { holdsSettings } from '../../core/features/input/paste/placing';
import { writeFiles } from '../../state/actions';
import { useFixesWithheld } from '../../state/exercise';
import { openTypedCommand } from '../../state/fieldPastes';
import { useSnapshot } from '../../state/results';
import { useScenario } from '../../state/work';
import { LinkButton } from '../kit/Button';

/** For a command that was typed where rules were expected, or all on one line. Without one, `children` show. */
export default function CommandOffer({
  file,
  children,
}: {
  file: string;
  children: ReactElement;
}): ReactElement {
  const text = useScenario(({ files }) => own(files, file) ?? '');
  const isSettings = useScenario((scenario) => holdsSettings(file, scenario));
  const isCrowded = useSnapshot(({ editor }) => editor.file === file && editor.isCrowded);
  const command = findCommand(text);
  if (useFixesWithheld() || !command) return children;
  if (isSettings) {
    const apart = withOptionsApart(text);
    return command.file !== file || !isCrowded || apart === text ? (
      children
    ) : (
      <div className="banner" data-tone="info">
        This line is long.
        <LinkButton onClick={() => writeFiles('It is the same command, on more lines.', { [file]: apart })}>
          Put each option on its own line
        </LinkButton>
      </div>
    );
  }
  return (
    <div className="banner" data-tone="info">
      This looks like a command. It is never run.
      <LinkButton onClick={() => openTypedCommand(command.text, file, text.replace(command.source, ''))}>
        Read it as {findInfo(command.dialect).name} would
      </LinkButton>
    </div>
  );
}
