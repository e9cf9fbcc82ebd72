// The first answer for an opened folder: a line for each tool, package, chart or build, with what is wrong there.

import { Fragment, useCallback, useEffect, useState, type ReactElement } from 'react';
import { useShallow } from 'zustand/react/shallow';
import { findInfo } from '../../core/dialects/catalog';
import { isSameBuild, optionsFor, shownBuilds } from '../../core/dialects/docker/info';
import { unitFolder } from '../../core/engine/model/info';
import { messageOf } from '../../core/engine/scenario/errors';
import type { Scenario } from '../../core/engine/scenario/types';
import { formatNumber, plural, visible } from '../../core/engine/text/words';
import { formatWeight } from '../../core/features/sizes/sizeWords';
import { readRulesOf, selectPath, switchDialect } from '../../state/actions';
import { WorkerStopped } from '../../state/connection';
import { ask } from '../../state/engine';
import { attempt } from '../../state/notices';
import { openDialog } from '../../state/screen';
import { measurableId, measureFolder } from '../../state/sizes';
import { currentScenario, edit, useIsPartial, useScenario, useWork } from '../../state/work';
import type { Leaks, ToolSummary } from '../../worker/summary';
import { ProblemFix } from '../fixes/ProblemFix';
import { Button } from '../kit/Button';
import { useLoaded } from '../kit/hooks';
import { SeverityIcon } from '../kit/icons';
import { Pending } from '../kit/Pending';
import { useToolWithRules } from '../tree/useToolWithRules';
import { Heaviest } from './Heaviest';
import { ProblemList, type OfTool } from './Problems';
import './summary.css';

/** Every tool judges the whole tree, so this waits for a pause in typing. */
const DELAY_MS = 150;
/** With more packages, charts or builds than this, a tool's healthy ones share a line. */
const MOST_UNFOLDED = 3;

function countsOf({ dialect, included, ignored, unopened }: ToolSummary): string {
  const { ships, words = { included: 'included', ignored: 'ignored' } } = findInfo(dialect);
  if (ships === undefined) {
    const also = unopened[0] === undefined ? '' : ` · ${visible(unopened[0])} is not ignored`;
    return `${formatNumber(included)} ${words.included} · ${formatNumber(ignored)} ${words.ignored}${also}`;
  }
  const share =
    ignored === 0
      ? `all ${formatNumber(included)}`
      : `${formatNumber(included)} of ${formatNumber(included + ignored)}`;
  const [store] = unopened;
  const stores =
    store === undefined
      ? ''
      : `, plus ${visible(store)}${unopened.length > 1 ? ` and ${formatNumber(unopened.length - 1)} like it` : ''}`;
  return `${ships}s ${share} ${included + ignored === 1 ? 'file' : 'files'}${stores}`;
}

function hasUnit(scenario: Scenario, { dialect, folder = '', build }: ToolSummary): boolean {
  if (unitFolder(findInfo(dialect), scenario.options ?? {}) !== folder) return false;
  return !build || shownBuilds(scenario).some((shown) => isSameBuild(shown, build));
}

function showUnit(tool: ToolSummary): void {
  if (hasUnit(currentScenario(), tool)) return;
  const { dialect, folder = '', build } = tool;
  const { key = '' } = findInfo(dialect).unit ?? {};
  edit(({ options, ...scenario }) => ({
    ...scenario,
    options: build ? optionsFor(build, options) : { ...options, [key]: folder },
  }));
}

/** The summary is about what the tools really do, so it ends any what-if. */
function showTool(tool: ToolSummary): void {
  const { dialect } = tool;
  showUnit(tool);
  if (currentScenario().dialect !== dialect) switchDialect(dialect);
  else if (currentScenario().rulesOf !== undefined) readRulesOf(undefined);
}

function LeakList({ tool, leaks: { paths, count } }: { tool: ToolSummary; leaks: Leaks }): ReactElement {
  function explain(path: string): void {
    showTool(tool);
    attempt(selectPath(path));
  }
  return (
    <p className="summary-note toned" data-tone="warning">
      <SeverityIcon severity="warning" />
      <span>
        Would leak{' '}
        {paths.map((path, i) => (
          <Fragment key={path}>
            {i > 0 && ', '}
            <button type="button" className="summary-path mono" onClick={() => explain(path)}>
              {visible(path)}
            </button>
          </Fragment>
        ))}
        {count > paths.length && ` and ${formatNumber(count - paths.length)} more`}
      </span>
    </p>
  );
}

function ofTool(tool: ToolSummary): OfTool {
  return { line: { dialect: tool.dialect, label: tool.label }, showTool: () => showTool(tool) };
}

function Remedy({ tool }: { tool: ToolSummary }): ReactElement | undefined {
  const { dialect, caveats, leaks } = tool;
  const lender = useToolWithRules(dialect);
  const isAtTop = !tool.folder && !tool.build?.context;
  if (caveats.lacks !== undefined && isAtTop && lender?.translatesTo?.includes(dialect)) {
    return (
      <Button
        look={leaks ? 'primary' : 'plain'}
        title={`Translate ${lender.name}’s rules to ${caveats.lacks}`}
        onClick={() => {
          showUnit(tool);
          openDialog({ kind: 'translate', target: dialect, source: lender.id, missingFile: caveats.lacks });
        }}
      >
        Write one
      </Button>
    );
  }
  return leaks?.fixable && <ProblemFix problem={leaks.fixable} looksAhead {...ofTool(tool)} />;
}

function ToolLine({ tool, isPartial }: { tool: ToolSummary; isPartial: boolean }): ReactElement {
  const { dialect, caveats, refusal, leaks, weight } = tool;
  const { name } = findInfo(dialect);
  const isShown = useScenario(
    (scenario) => scenario.dialect === dialect && scenario.rulesOf === undefined && hasUnit(scenario, tool),
  );
  const [doubt] = caveats.doubts;
  return (
    <li data-tool={dialect}>
      <Button
        className="summary-tool"
        aria-label={tool.label ? `Use ${name} for ${tool.label}` : `Use ${name}`}
        aria-pressed={isShown}
        onClick={() => showTool(tool)}
      >
        {name}
      </Button>
      <div className="summary-answer">
        {refusal === undefined ? (
          <p className="summary-counts">
            {tool.label && <span className="summary-build mono">{visible(tool.label)} </span>}
            {caveats.lacks !== undefined && (
              <>
                no <code>{caveats.lacks}</code>:{' '}
              </>
            )}
            {countsOf(tool)}
            {tool.publisher && <span className="muted"> · {tool.publisher} may pack other files</span>}
            {isPartial && <span className="muted"> · not complete</span>}
            {weight && (
              <>
                {' '}
                · <strong>{formatWeight(weight)}</strong>
                {findInfo(dialect).ships === undefined &&
                  ` ${findInfo(dialect).words?.included ?? 'included'}`}
              </>
            )}
          </p>
        ) : (
          <p className="summary-note toned" data-tone="error">
            <SeverityIcon severity="error" />
            {tool.label
              ? `Would stop with an error in ${visible(tool.label)}.`
              : 'Would stop with an error.'}{' '}
            {refusal}
          </p>
        )}
        {leaks && <LeakList tool={tool} leaks={leaks} />}
        <Remedy tool={tool} />
        {tool.mistakes.length > 0 && <ProblemList problems={tool.mistakes} {...ofTool(tool)} />}
        {weight && refusal === undefined && (
          <Heaviest weight={weight} needed={tool.needed} showTool={() => showTool(tool)} />
        )}
        {/* The caveats of the tool on screen are already above the tree. */}
        {doubt && !isShown && !tool.mistakes.some(({ message }) => message === doubt.message) && (
          <p className="summary-doubt muted">
            The real result may differ. {doubt.message}
            {caveats.doubtCount > 1 && ` And ${formatNumber(caveats.doubtCount - 1)} more.`}
          </p>
        )}
      </div>
    </li>
  );
}

function hasProblem({ refusal, leaks, mistakes }: ToolSummary): boolean {
  return refusal !== undefined || leaks !== undefined || mistakes.length > 0;
}

/** All of one tool's units, those with a problem first. */
function ToolLines({ units, isPartial }: { units: ToolSummary[]; isPartial: boolean }): ReactElement {
  const [isUnfolded, setUnfolded] = useState(false);
  const [troubled, healthy] = [units.filter(hasProblem), units.filter((unit) => !hasProblem(unit))];
  const { id, name, unit } = findInfo(units[0]?.dialect ?? '');
  const isFolded = !isUnfolded && units.length > MOST_UNFOLDED && healthy.length > 1;
  const noun = (troubled.length > 0 ? 'other ' : '') + (unit?.noun ?? 'build');
  const publisher = healthy.find((each) => each.publisher)?.publisher;
  const lines = units.length > MOST_UNFOLDED ? [...troubled, ...(isFolded ? [] : healthy)] : units;
  return (
    <>
      {lines.map((tool) => (
        <ToolLine key={tool.label ?? ''} tool={tool} isPartial={isPartial} />
      ))}
      {isFolded && (
        <li data-tool={id}>
          <Button
            className="summary-tool"
            aria-label={`List ${plural(healthy.length, noun)}`}
            onClick={() => setUnfolded(true)}
          >
            {name}
          </Button>
          <div className="summary-answer">
            <p className="summary-counts">
              {plural(healthy.length, noun)} with no warnings
              {publisher && <span className="muted"> · {publisher} may pack other files</span>}
            </p>
          </div>
        </li>
      )}
    </>
  );
}

function Tools(): ReactElement {
  const inputs = useScenario(
    useShallow(({ files, paths, options, encodings, layout }) => [files, paths, options, encodings, layout]),
  );
  const notes = useScenario(({ layout }) => layout?.warnings)?.filter(({ isHint }) => isHint);
  const isPartialNow = useIsPartial();
  const [measured, setMeasured] = useState<{ error?: string }>();
  const loaded = useLoaded(
    useCallback(
      async () => ({
        inputs,
        isPartial: isPartialNow,
        tools: await ask((queries) => queries.summary(isPartialNow ? undefined : measurableId())),
      }),
      [inputs, isPartialNow],
    ),
    measured,
    DELAY_MS,
  );
  const tools = loaded.value?.tools;
  const isPartial = loaded.value?.isPartial === true;
  const lacksSizes =
    !isPartial && measurableId() !== undefined && tools?.some(({ weight }) => !weight) === true;
  const error = measured?.error;
  useEffect(() => {
    if (!lacksSizes || error !== undefined) return;
    measureFolder().then(
      () => setMeasured({}),
      // The next summary tells a new worker what to measure.
      (cause: unknown) => setMeasured(cause instanceof WorkerStopped ? {} : { error: messageOf(cause) }),
    );
  }, [tools, lacksSizes, error]);
  const isOutOfReach = useWork(({ origin }) => origin === 'folder') && measurableId() === undefined;
  if (!loaded.value) return <Pending of={loaded} doing="Asking each tool" />;
  const isStale = loaded.value.inputs !== inputs;
  return (
    <div className="stack">
      <ul className="summary" aria-label="What each tool does with the project" aria-busy={isStale}>
        {Array.from(new Set(tools?.map(({ dialect }) => dialect)), (id) => (
          <ToolLines
            key={id}
            units={tools?.filter(({ dialect }) => dialect === id) ?? []}
            isPartial={isPartial}
          />
        ))}
      </ul>
      {isPartial && (
        <p className="field-help">
          Some folders are not read yet, so a tool may take more files and leak more secrets than this.
        </p>
      )}
      {lacksSizes && (
        <p className="field-help" role="status">
          {error === undefined ? 'Measuring the files…' : `The sizes could not be read. ${error}`}
        </p>
      )}
      {isOutOfReach && <p className="field-help">Sizes are not saved. Open the folder again to see them.</p>}
      {notes?.map(({ message }) => (
        <p key={message} className="field-help">
          {message}
        </p>
      ))}
    </div>
  );
}

/** The key drops the last project's answer when another project is opened. */
export default function Summary(): ReactElement {
  return <Tools key={useWork(({ id }) => id)} />;
}
