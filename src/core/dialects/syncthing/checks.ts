import { editFix, problemAt, replaceFix } from '../../engine/model/problem';
import { partOf, type ParsedFile, type Rule, type Snippet } from '../../engine/model/rule';
import { checkRule, type SyntaxChecks } from '../shared/mistakes/foreignSyntax';
import { notModelled } from '../shared/mistakes/notModelled';
import { lineEndOf, replaceSpan } from '../../engine/text/edit';

const NOT_IMITATED: readonly (readonly [RegExp, string])[] = [
  [
    /\{[^{}/]*\/|\/\*\*\/\{|\}\/\*\*\//,
    'With a slash in braces, or braces beside “/**/”, Syncthing can miss paths that the playground matches.',
  ],
  [
    /^(?=.*[?[]).*\P{ASCII}/su,
    'With “?” or brackets next to letters such as “é”, Syncthing can miss paths that the playground matches.',
  ],
];

export function checkPattern(pattern: Rule, parsed: ParsedFile): void {
  const { text } = pattern;
  checkRule(pattern, CHECKS, parsed.problems);
  for (const [find, message] of NOT_IMITATED)
    if (find.test(text)) parsed.problems.push(notModelled(pattern, message));
  if (text.normalize('NFC') !== text)
    parsed.problems.push(
      notModelled(
        pattern,
        'This pattern stores a letter and its accent as two characters. Syncthing joins them in file names, but the playground does not, so the results may differ.',
      ),
    );
  const [hashes] = /^#+(?= |$)/.exec(text) ?? [];
  if (hashes !== undefined) {
    const hash = partOf(pattern, 0, hashes.length);
    parsed.problems.push(
      problemAt(
        hash,
        'warning',
        'hash-is-no-comment',
        'Syncthing reads this line as a pattern, not as a comment. A comment starts with “//”.',
        replaceFix('Write “//”', hash, '//'),
      ),
    );
  }
  const caret = text.search(/(?<=(?<!\\)\[)\^/);
  if (caret < 0) return;
  const place = partOf(pattern, caret, caret + 1);
  parsed.problems.push(
    problemAt(
      place,
      'warning',
      'caret-is-member',
      'In Syncthing, “[^…]” does not mean “not”. The “^” is one more character to match. Write “[!…]”.',
      replaceFix('Write “!” instead', place, '!'),
    ),
  );
}

/** `//` starts a comment only at the start of a line. */
export function checkEndComment(line: Snippet, { problems }: ParsedFile): void {
  const at = line.text.search(/(?<!\s)\s+\/\//);
  if (at < 0) return;
  const fix = editFix('Move the comment to its own line', line.file, (text) =>
    replaceSpan(text, line, line.text.slice(at).trimStart() + lineEndOf(text) + line.text.slice(0, at)),
  );
  const message = 'Syncthing has no comments at the end of a line: all of this is part of the pattern.';
  problems.push(problemAt(partOf(line, at), 'warning', 'inline-comment', message, fix));
}

const CHECKS: SyntaxChecks = {
  tool: 'Syncthing',
  refusesMalformed: true,
  embedded: true,
  foreign: ['inline-comment', 'leading-dot-slash', 'backslash-separator', 'leading-space'],
};
