// The manual's page for each tool. Its examples come from the tool's guide, and the engine gives their results.

import type { Token, Tokens } from 'marked';
import type { ReactElement } from 'react';
import { DEFAULT_DIALECT } from '../core/dialects/catalog';
import { DIALECTS } from '../core/dialects/registry';
import type { Dialect } from '../core/engine/model/dialect';
import type { DialectInfo, Evidence } from '../core/engine/model/info';
import { cheatSheetOf } from '../core/features/examples/cheatSheet';
import { VerdictIcon } from '../ui/kit/icons';
import { hrefTo, playgroundHref, toolPage, TOOLS, TOOLS_DOC, type Here } from './addresses';
import { Example } from './Example';
import { DOCS, isHeading, Markdown, pageOfDoc } from './Markdown';
import type { Page } from './Page';
import { ProblemLinks, problemsShownWith } from './problemPages';

const EVIDENCE = import.meta.glob<Evidence>('../core/dialects/*/evidence.ts', {
  import: 'evidence',
  eager: true,
});

const blocks = DOCS.get(TOOLS_DOC) ?? [];
const comparison = blocks.find((block): block is Tokens.Table => block.type === 'table');
/** The doc's last part has a section for each tool. */
const lastPart = blocks.findLastIndex((block) => isHeading(block) && block.depth === 2);

function sectionOn({ name }: DialectInfo): Token[] {
  const start = blocks.findIndex((block, i) => i > lastPart && isHeading(block) && block.text === name);
  if (start < 0) throw new Error(`${TOOLS_DOC} has no section on ${name}.`);
  const end = blocks.findIndex((block, i) => i > start && isHeading(block));
  return blocks.slice(start + 1, end < 0 ? undefined : end);
}

function rowOn({ name }: DialectInfo): Tokens.TableCell[] {
  const row = comparison?.rows.find(([first]) => first?.text.startsWith(`[${name}]`));
  if (!row) throw new Error(`The table in ${TOOLS_DOC} has no row for ${name}.`);
  return row;
}

/** The columns of the comparison in which the tool is unlike git, turned into rows. */
function differencesFromGit(info: DialectInfo): Token[] {
  const git = DIALECTS.find((dialect) => dialect.info.id === DEFAULT_DIALECT)?.info ?? info;
  const [own, gits] = [rowOn(info), rowOn(git)];
  const [header = [], ...rows] = (comparison?.header ?? []).flatMap((question, i) =>
    own[i] && gits[i] && own[i].text !== gits[i].text ? [[question, own[i], gits[i]]] : [],
  );
  const asRow = (cells: Tokens.TableCell[]): Tokens.TableCell[] =>
    cells.map((cell) => ({ ...cell, header: false }));
  const asHeader = header.map((cell) => ({ ...cell, header: true }));
  return rows.length > 0
    ? [{ type: 'table', raw: '', align: [], header: asHeader, rows: rows.map(asRow) }]
    : [];
}

function Patterns({ dialect, here }: { dialect: Dialect; here: Here }): ReactElement {
  return (
    <ul className="patterns">
      {cheatSheetOf(dialect).map(({ rules, meaning, scenario, verdicts }) => (
        <li key={rules} className="example">
          <code className="pattern">{rules}</code>
          <span>
            {meaning}. <a href={playgroundHref(here, scenario)}>Try&nbsp;it</a>
          </span>
          <ul>
            {verdicts.map(({ path, ignored }) => (
              <li key={path} data-path={path} data-ignored={ignored} data-hue={ignored ? 0 : 'none'}>
                <code className="name">
                  <span>{path}</span>
                </code>
                <span className="verdict">
                  <VerdictIcon kind={ignored ? 'ignored' : 'untouched'} />
                  {ignored ? 'ignored' : 'included'}
                </span>
              </li>
            ))}
          </ul>
        </li>
      ))}
    </ul>
  );
}

function Options({ info: { options } }: Dialect): ReactElement | false {
  return (
    options.length > 0 && (
      <>
        <h2>Options in the playground</h2>
        <ul>
          {options.map((option) => (
            <li key={option.key}>
              <strong>{option.label}</strong> (<code>{option.key}</code> in a scenario). {option.help}
              {option.kind === 'choice' &&
                option.choices &&
                ` Its values are ${option.choices.map(({ value }) => value).join(', ')}.`}
            </li>
          ))}
        </ul>
      </>
    )
  );
}

function Basis({ info: { id, name } }: Dialect): ReactElement {
  const evidence = EVIDENCE[`../core/dialects/${id}/evidence.ts`];
  if (!evidence) throw new Error(`${name} has no evidence.ts.`);
  const { kind, source, assumptions = [] } = evidence;
  return (
    <>
      <h2>What our answers rest on</h2>
      <p>
        {kind === 'tool'
          ? `The playground is tested against answers recorded from ${source}.`
          : `We could not run ${name}, so the playground follows ${source}.`}
        {assumptions.length > 0 && ' It assumes the following.'}
      </p>
      <ul>
        {assumptions.map((assumption) => (
          <li key={assumption}>{assumption}</li>
        ))}
      </ul>
    </>
  );
}

function pageOfTool(dialect: Dialect): Page {
  const { info, guide } = dialect;
  const differences = differencesFromGit(info);
  const lead = `These are ${info.name}’s patterns and pitfalls, with examples that you can open and change.`;
  return {
    path: toolPage(info.id),
    title: `How ${info.name} ignores files`,
    description: `${lead} Its rules are in ${info.slots({})[0].name}.`,
    body: (here) => (
      <>
        <p className="lead">{lead}</p>
        <h2>Patterns</h2>
        <Patterns dialect={dialect} here={here} />
        <h2>Pitfalls</h2>
        <Example scenario={{ version: 1, dialect: info.id, ...guide.example }} here={here}>
          {guide.example.title}
        </Example>
        <ProblemLinks entries={problemsShownWith(info.id)} here={here} />
        {differences.length > 0 && <h2>How it differs from git</h2>}
        <Markdown file={TOOLS_DOC} blocks={differences} here={here} />
        <p>
          One table <a href={hrefTo(TOOLS, here)}>compares all the tools</a>.
        </p>
        <h2>Details</h2>
        <Markdown file={TOOLS_DOC} blocks={sectionOn(info)} here={here} />
        <Options {...dialect} />
        <Basis {...dialect} />
      </>
    ),
  };
}

export const TOOL_PAGES: Page[] = [
  pageOfDoc(TOOLS_DOC, blocks.slice(0, lastPart)),
  ...DIALECTS.map(pageOfTool),
];
