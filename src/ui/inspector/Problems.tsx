// The list of problems with their fixes. The Rule panel and Summary show parts of it too.

import { BellOff, CircleHelp, Languages, Wrench } from 'lucide-react';
import { Fragment, type ReactElement } from 'react';
import { findInfo } from '../../core/dialects/catalog';
import { problemPage } from '../../core/engine/model/problemPage';
import { BUILT_IN } from '../../core/engine/model/rule';
import { isInTree } from '../../core/engine/scenario/paths';
import { formatNumber, plural, visible } from '../../core/engine/text/words';
import { ACCEPT } from '../../core/features/fixes/fix';
import { goToLine, selectPath } from '../../state/actions';
import { hasFix, offerFixes, wishToFix } from '../../state/fixes';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { useScenario } from '../../state/work';
import type { ProblemView } from '../../worker/protocol';
import { keepFocusInPanel } from '../fixes/FixButton';
import { ProblemFix, type ProblemFixProps } from '../fixes/ProblemFix';
import { Button, IconButton } from '../kit/Button';
import { CopyCommand } from '../kit/ShellCommand';
import { SeverityIcon } from '../kit/icons';
import { Prose } from '../kit/Prose';
import { placeOf } from '../kit/RuleLink';
import { saveAsUtf8 } from '../kit/transfer';
import { groupRepeats } from './problemGroups';

/** Each rule that a button shows may take a search of its own. */
const MOST_LOOKED_AHEAD = 4;

/** Summary lists the problems of tools that are not on screen. */
export type OfTool = Pick<ProblemFixProps, 'line' | 'showTool'>;

/** Leads to its line, or else to its path in the tree. One about a setting leads nowhere. */
function Statement({ problem, showTool }: { problem: ProblemView } & OfTool): ReactElement {
  const { file, length, message, paths, severity } = problem;
  const hasText = useScenario(({ files }) => (file === BUILT_IN ? length > 0 : Object.hasOwn(files, file)));
  const place = hasText ? placeOf(problem) : paths?.includes(file) ? '' : visible(file);
  const content = (
    <>
      <SeverityIcon severity={severity} />
      <span>
        <Prose text={message} /> <span className="muted mono">{place}</span>
      </span>
    </>
  );
  if (!hasText && (file === BUILT_IN || !isInTree(file))) return <div className="problem">{content}</div>;
  return (
    <button
      type="button"
      className="problem"
      onClick={() => {
        showTool?.();
        if (hasText) goToLine(problem);
        else attempt(selectPath(file));
      }}
    >
      {content}
    </button>
  );
}

function Item({
  problem,
  looksAhead = false,
  ...tool
}: { problem: ProblemView; looksAhead?: boolean } & OfTool): ReactElement {
  return (
    <li>
      <Statement problem={problem} {...tool} />
      <a
        className="button quiet icon"
        href={problemPage(problem.code)}
        target="_blank"
        rel="noreferrer"
        aria-label="Read about this problem in the manual"
        title="Read about this problem in the manual"
      >
        <CircleHelp />
      </a>
      {problem.severity === 'warning' && problem.file !== BUILT_IN && (
        <IconButton
          icon={BellOff}
          label="Accept this warning…"
          onClick={({ currentTarget }) => {
            keepFocusInPanel(currentTarget);
            tool.showTool?.();
            offerFixes(wishToFix(problem), ACCEPT);
          }}
        />
      )}
      <ProblemFix problem={problem} looksAhead={looksAhead} {...tool} />
      {problem.command !== undefined && <CopyCommand command={problem.command} />}
      {problem.code === 'wrong-encoding' && (
        <Button onClick={() => saveAsUtf8(problem.file)}>Download as UTF-8</Button>
      )}
    </li>
  );
}

export function ProblemList({ problems, ...tool }: { problems: ProblemView[] } & OfTool): ReactElement {
  return (
    <ul className="problems">
      {groupRepeats(problems).map(([first, ...repeats], i) => (
        <Fragment key={repeats.length > 0 ? `${first.severity} ${first.code}` : i}>
          <Item problem={first} looksAhead={i < MOST_LOOKED_AHEAD} {...tool} />
          {repeats.length > 0 && (
            <li className="repeats">
              <details>
                <summary className="muted">{repeats.length} more like this</summary>
                <ul className="problems">
                  {repeats.map((problem, j) => (
                    <Item key={j} problem={problem} {...tool} />
                  ))}
                </ul>
              </details>
            </li>
          )}
        </Fragment>
      ))}
    </ul>
  );
}

function FixAll({ fixable, isCut }: { fixable: number; isCut: boolean }): ReactElement | null {
  const source = useScenario(({ rulesOf }) => rulesOf);
  const target = useScenario(({ dialect }) => dialect);
  if (fixable < 2) return null;
  // The file is another tool's, and is right as it is.
  if (source !== undefined && findInfo(source).translatesTo?.includes(target)) {
    return (
      <div className="cluster fix-all">
        <span className="muted">These rules are in a file for {findInfo(source).name}.</span>
        <Button
          look="primary"
          icon={Languages}
          onClick={() => openDialog({ kind: 'translate', source, target })}
        >
          Translate them for {findInfo(target).name}…
        </Button>
      </div>
    );
  }
  return (
    <div className="cluster fix-all">
      <span className="muted">
        {isCut && 'At least '}
        {plural(fixable, 'problem')} have a fix.
      </span>
      <Button
        look="primary"
        icon={Wrench}
        onClick={({ currentTarget }) => {
          keepFocusInPanel(currentTarget);
          offerFixes({ kind: 'problems' });
        }}
      >
        Fix all…
      </Button>
    </div>
  );
}

export default function Problems(): ReactElement | null {
  const problems = useSnapshot((snapshot) => snapshot.problems);
  const counts = useSnapshot(({ problemCounts }) => problemCounts);
  if (!problems || !counts) return null;
  const serious = problems.filter(({ severity }) => severity !== 'hint');
  const hints = problems.filter(({ severity }) => severity === 'hint');
  const seriousCount = counts.error + counts.warning;
  const unlisted = (total: number, listed: number): ReactElement | false =>
    listed > 0 && total > listed && <p className="muted">And {formatNumber(total - listed)} more.</p>;
  return (
    <div className="stack">
      <FixAll fixable={serious.filter(hasFix).length} isCut={seriousCount > serious.length} />
      {seriousCount === 0 ? (
        <p className="muted">No {hints.length > 0 ? 'warnings for' : 'problems in'} these rules.</p>
      ) : (
        <ProblemList problems={serious} />
      )}
      {unlisted(seriousCount, serious.length)}
      {hints.length > 0 && (
        <details className="hints" open={hints.some((hint) => hasFix(hint) && hint.paths) || undefined}>
          <summary className="muted">{plural(counts.hint, 'hint')}</summary>
          <ProblemList problems={hints} />
          {unlisted(counts.hint, hints.length)}
        </details>
      )}
    </div>
  );
}
