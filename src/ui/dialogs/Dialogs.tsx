import type { ReactElement } from 'react';
import { plural } from '../../core/engine/text/words';
import { useFixesWithheld } from '../../state/exercise';
import { useScreen } from '../../state/screen';
import { FixDialog } from '../fixes/FixDialog';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { BeforeDialog } from './BeforeDialog';
import { CheatSheetDialog } from './CheatSheetDialog';
import './dialogs.css';
import { EmbedDialog } from './EmbedDialog';
import { ExerciseDialog } from './ExerciseDialog';
import { ExpectDialog } from './ExpectDialog';
import { FileDialog } from './FileDialog';
import { LessonsDialog } from './LessonsDialog';
import { LocationDialog } from './LocationDialog';
import { PasteDialog } from './PasteDialog';
import { NoDotNamesDialog } from './NoDotNamesDialog';
import { PatternsDialog } from './PatternsDialog';
import { RecentDialog } from './RecentDialog';
import { ReportDialog } from './ReportDialog';
import { ShortcutsDialog } from './ShortcutsDialog';
import { TranslateDialog } from './TranslateDialog';

export default function Dialogs(): ReactElement | undefined {
  const dialog = useScreen((screen) => screen.dialog);
  const importing = useScreen((screen) => screen.importing);
  const isWithheld = useFixesWithheld();
  if (importing) {
    return (
      <Dialog
        title="Opening the folder"
        description="Only names, sizes and rule files are read, and nothing leaves this machine."
        onClose={importing.cancel}
        extras={<Button onClick={importing.cancel}>Cancel</Button>}
      >
        <progress aria-label="Reading" />
        <p role="status">{plural(importing.count, 'file')} so far</p>
      </Dialog>
    );
  }
  if (isWithheld && (dialog?.kind === 'translate' || dialog?.kind === 'fix')) {
    return (
      <Dialog title="Not available during an exercise" description="This would write the rules for you.">
        <p>Solve the exercise or leave it first.</p>
      </Dialog>
    );
  }
  switch (dialog?.kind) {
    case 'fix':
      return <FixDialog wish={dialog.wish} chosen={dialog.chosen} />;
    case 'expect':
      return <ExpectDialog path={dialog.path} />;
    case 'file':
      return <FileDialog renaming={dialog.renaming} />;
    case 'translate':
      return (
        <TranslateDialog target={dialog.target} source={dialog.source} missingFile={dialog.missingFile} />
      );
    case 'paste':
      return <PasteDialog start={dialog.start} />;
    case 'before':
      return <BeforeDialog />;
    case 'report':
      return <ReportDialog />;
    case 'exercise':
      return <ExerciseDialog />;
    case 'embed':
      return <EmbedDialog />;
    case 'location':
      return <LocationDialog />;
    case 'noDotNames':
      return <NoDotNamesDialog openAnyway={dialog.openAnyway} />;
    case 'patterns':
      return <PatternsDialog />;
    case 'lessons':
      return <LessonsDialog />;
    case 'cheatSheet':
      return <CheatSheetDialog />;
    case 'shortcuts':
      return <ShortcutsDialog />;
    case 'recent':
      return <RecentDialog />;
    case undefined:
      return undefined;
  }
}
