import type { RuleStudy } from '../../../core/features/examples/studyRule';
import { escapeMarkdown, inlineCode, phraseToMarkdown } from '../../../core/features/output/markdown';
import { ACCEPT, type Wish } from '../../../core/features/fixes/fix';
import { ask } from '../../../state/engine';
import { findFixes, hasFix, takeFix, wishToFix } from '../../../state/fixes';
import { attempt } from '../../../state/notices';
import { useResults } from '../../../state/results';
import type { OpenFiles } from './models';
import { LANGUAGE, monaco } from './setup';

const TAKE_FIX = 'ignorePlayground.takeFix';
/** Each takes a search, and a selection can span the whole file. */
const MOST_PROBLEMS = 4;

function hoverSections({ sentence, parts, expansion }: RuleStudy): string[] {
  return [
    phraseToMarkdown(sentence),
    parts.map(({ text, meaning }) => `${inlineCode(text)} ${escapeMarkdown(meaning)}`).join('  \n'),
    ...(expansion ? [`${expansion.title}: ${expansion.lines.map(inlineCode).join(' ')}`] : []),
  ];
}

export function registerProviders(files: OpenFiles): void {
  monaco.editor.registerCommand(TAKE_FIX, (_accessor, wish: Wish, title: string) =>
    attempt(takeFix(wish, title)),
  );

  monaco.languages.registerHoverProvider(LANGUAGE, {
    async provideHover(model, { lineNumber, column }) {
      const file = files.find(model);
      const found = file && (await ask((queries) => queries.underPointer(file.name, lineNumber, column - 1)));
      if (!found) return undefined;
      const range = new monaco.Range(lineNumber, found.start + 1, lineNumber, found.end + 1);
      return { range, contents: hoverSections(found.study).map((value) => ({ value })) };
    },
  });

  monaco.languages.registerCompletionItemProvider(LANGUAGE, {
    triggerCharacters: ['/'],
    async provideCompletionItems(model, { lineNumber, column }) {
      const file = files.find(model);
      const before = model.getLineContent(lineNumber).slice(0, column - 1);
      if (!file || before.trimStart().startsWith('#')) return undefined;
      // What comes before the path: a sign, a prefix such as `glob:`, or the syntax of a list.
      const typed = before.replace(/^.*"|^\s*(- |\w+:)?/, '').replace(/^[!+-]/, '');
      const range = new monaco.Range(
        lineNumber,
        column - (typed.length - typed.lastIndexOf('/') - 1),
        lineNumber,
        column,
      );
      const { File, Folder } = monaco.languages.CompletionItemKind;
      const found = await ask((queries) => queries.completions(file.name, typed));
      return {
        incomplete: true,
        suggestions: found.map(({ label, text, isFolder }) => ({
          label,
          insertText: text,
          kind: isFolder ? Folder : File,
          range,
        })),
      };
    },
  });

  monaco.languages.registerCodeActionProvider(LANGUAGE, {
    async provideCodeActions(model, range, _context, token) {
      const view = useResults.getState().snapshot?.editor;
      const problems = view && view.file === files.find(model)?.name ? view.problems : [];
      const wanted = new AbortController();
      token.onCancellationRequested(() => wanted.abort());
      const lists = problems
        .filter(({ line }) => line >= range.startLineNumber && line <= range.endLineNumber)
        .filter((problem) => hasFix(problem) || problem.severity === 'warning')
        .slice(0, MOST_PROBLEMS)
        .map(wishToFix)
        .map(async (wish) =>
          (await findFixes({ wish }, wanted.signal)).fixes.map(({ title }, rank) => ({
            title,
            kind: 'quickfix',
            isPreferred: rank === 0 && title !== ACCEPT,
            command: { id: TAKE_FIX, title, arguments: [wish, title] },
          })),
        );
      // Monaco asks at each move of the caret, so a search that was given up is no news.
      const actions = (await Promise.allSettled(lists)).flatMap((list) =>
        list.status === 'fulfilled' ? list.value : [],
      );
      return { actions, dispose: () => undefined };
    },
  });
}
