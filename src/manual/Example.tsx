// Rules beside a coloured tree. The engine works out every verdict, with the code that the app's rows use.

import type { ReactElement, ReactNode } from 'react';
import { findDialect } from '../core/dialects/registry';
import { refusalOf } from '../core/engine/evaluate/verdict';
import { verdictWords } from '../core/engine/model/info';
import { own } from '../core/engine/scenario/records';
import type { Scenario } from '../core/engine/scenario/types';
import { BOM } from '../core/engine/text/edit';
import { visible } from '../core/engine/text/words';
import { Workspace } from '../core/workspace/workspace';
import { VerdictIcon, verdictKindOf } from '../ui/kit/icons';
import { Hues } from '../worker/hues';
import type { Row } from '../worker/protocol';
import { rowOf } from '../worker/rowView';
import { playgroundHref, type Here } from './addresses';
import { isUsualRule } from '../core/features/names/knownNames';

export function workspaceOf(scenario: Scenario): Workspace {
  return new Workspace(scenario, findDialect(scenario.dialect), { isUsualRule });
}

/** An editor shows neither the encoding nor a BOM in the text, so they are named beside it. */
function SavedAs({ scenario, file }: { scenario: Scenario; file: string }): ReactNode {
  const withBom = own(scenario.files, file)?.startsWith(BOM) && 'UTF-8 with a BOM';
  const encoding = own(scenario.encodings, file)?.toUpperCase() ?? withBom;
  return encoding && <span className="saved-as">saved as {encoding}</span>;
}

function Rules({ workspace: { scenario, book }, hues }: { workspace: Workspace; hues: Hues }): ReactElement {
  const hueAt = (file: string, line: number): number | undefined => {
    const rule = book.rules.find((each) => each.file === file && each.line === line);
    return rule && hues.of(rule);
  };
  return (
    <div className="rules">
      {Object.entries(scenario.files).map(([file, text]) => (
        <div key={file}>
          <div className="file-name">
            {file} <SavedAs scenario={scenario} file={file} />
          </div>
          <ol>
            {text
              .replace(/^\uFEFF/, '')
              .replace(/\n$/, '')
              .split('\n')
              .map((line, i) => (
                <li key={i} data-hue={hueAt(file, i + 1)}>
                  <code>{visible(line)}</code>
                </li>
              ))}
          </ol>
        </div>
      ))}
    </div>
  );
}

function TreeRow({ row, isSelected }: { row: Row; isSelected: boolean }): ReactElement {
  const { path, name, level, isFolder, ignored, hue, rule, via, remark } = row;
  return (
    <li data-path={path} data-ignored={ignored} data-hue={hue ?? 'none'} data-selected={isSelected}>
      <code className="name">
        <span className="indent">{'  '.repeat(level - 1)}</span>
        <span>{visible(name) + (isFolder ? '/' : '')}</span>
      </code>
      <span className="verdict">
        <VerdictIcon kind={verdictKindOf(row)} />
        {ignored ? 'ignored' : 'included'}
      </span>
      <span className="cause">
        {via ? `via ${via}` : (remark ?? (rule && (rule.file ? `line ${rule.line}` : 'built in')))}
      </span>
    </li>
  );
}

function Verdicts({ workspace, hues }: { workspace: Workspace; hues: Hues }): ReactElement {
  const { scenario, outcome, tree, book, dialect } = workspace;
  if (refusalOf(book) !== undefined)
    return <p className="refusal">{dialect.info.name} stops with an error, so no file gets a result.</p>;
  const paths: string[] = [];
  for (let node = 1; node < tree.size; node++) paths.push(tree.path(node));
  const verdicts = { outcome, compared: [], earlier: undefined };
  const inTree = { expanded: true, filesInside: 0, changed: false };
  return (
    <ul className="tree" aria-label={`Which paths are ${verdictWords(dialect.info, true)}`}>
      {paths
        .filter((path) => scenario.paths.some((listed) => listed.startsWith(path)))
        .map((path) => (
          <TreeRow
            key={path}
            row={rowOf(path, verdicts, scenario, hues, inTree)}
            isSelected={path === scenario.selected}
          />
        ))}
    </ul>
  );
}

interface Props {
  scenario: Scenario;
  here: Here;
  /** The caption. */
  children?: ReactNode;
}

export function Example({ scenario, here, children }: Props): ReactElement {
  const workspace = workspaceOf(scenario);
  const hues = new Hues();
  hues.update(workspace.book);
  return (
    <figure className="example">
      <Rules workspace={workspace} hues={hues} />
      <Verdicts workspace={workspace} hues={hues} />
      <figcaption>
        <span>{children}</span>
        <a className="button" href={playgroundHref(here, scenario)}>
          Open in the playground
        </a>
      </figcaption>
    </figure>
  );
}
