import { Suspense, type ReactElement } from 'react';
import { CATALOG, findInfo } from '../../core/dialects/catalog';
import { slotOf } from '../../core/engine/model/info';
import { BUILT_IN } from '../../core/engine/model/rule';
import { isInTree } from '../../core/engine/scenario/paths';
import { own } from '../../core/engine/scenario/records';
import { setOption } from '../../state/actions';
import { useSnapshot } from '../../state/results';
import { useScenario } from '../../state/work';
import { LinkButton } from '../kit/Button';
import { lazy } from '../kit/lazy';
import { saveAsUtf8 } from '../kit/transfer';

const CommandOffer = lazy(() => import('./CommandOffer'));
const PastedRules = lazy(() => import('./PastedRules'));

function FileNote({ file }: { file: string }): ReactElement | null {
  const info = findInfo(useScenario(({ dialect }) => dialect));
  const tab = useSnapshot(({ tabs }) => tabs.find(({ name }) => name === file));
  const encoding = useScenario(({ encodings }) => own(encodings, file));
  const encodingFault = useSnapshot(
    ({ editor }) => editor.problems.find(({ code }) => code === 'wrong-encoding')?.message,
  );
  const hasGitWildcards = useSnapshot(({ editor }) =>
    editor.problems.some(({ code }) => code === 'literal-class' || code === 'literal-question-mark'),
  );

  if (encoding && encodingFault !== undefined) {
    return (
      <div className="banner" data-tone="warning">
        {encodingFault}
        <LinkButton onClick={() => saveAsUtf8(file)}>Download as UTF-8</LinkButton>
      </div>
    );
  }
  if (tab?.whyUnread !== undefined) {
    const option = info.options.find(({ key }) => slotOf(info, { [key]: file }, file)?.usualName);
    return (
      <div className="banner" data-tone="warning">
        {tab.whyUnread}
        {option && !isInTree(file) && (
          <LinkButton title={option.help} onClick={() => setOption(option.key, file)}>
            Use it as the {option.label.toLowerCase()}
          </LinkButton>
        )}
      </div>
    );
  }
  if (file === BUILT_IN && tab === undefined)
    return (
      <div className="banner" data-tone="info">
        These rules are built into {info.name}. They cannot be edited.
      </div>
    );
  return hasGitWildcards && tab?.readAs === undefined ? (
    <Suspense>
      <PastedRules />
    </Suspense>
  ) : null;
}

/** In characters. A command is typed into a short file, and a keystroke in a long one should not pay for the search. */
const SEARCHED_FOR_COMMAND = 20_000;
const PROGRAMS = CATALOG.flatMap(({ slots }) => slots({}).flatMap(({ program }) => program ?? []));
/** Only such a text is worth loading the code that finds a command. */
const MENTIONS_PROGRAM = new RegExp(String.raw`\b(${PROGRAMS.join('|')})(\.exe)? `);

/** Says what is unusual about the open file, if anything is. */
export function FileBanner({ file }: { file: string }): ReactElement {
  const mayHoldCommand = useScenario(({ files }) => {
    const text = own(files, file) ?? '';
    return text.length <= SEARCHED_FOR_COMMAND && MENTIONS_PROGRAM.test(text);
  });
  const note = <FileNote file={file} />;
  return mayHoldCommand ? (
    <Suspense fallback={note}>
      <CommandOffer file={file}>{note}</CommandOffer>
    </Suspense>
  ) : (
    note
  );
}
