// Words for a text that is not opened. They only make the message clearer: a text that fits none is not opened either.

import { isAllComments } from './lineShapes';

const SEEMS: readonly [sign: RegExp, what: string][] = [
  [/^-----BEGIN /m, 'a key or a certificate'],
  [/^services:/m, 'a compose file with no build in a folder of yours'],
  [
    /^[ \t]*(jobs:|(- )?uses: |(before_)?script:|stages:|steps:)/m,
    'a CI file with no rsync, rclone or rg command that the playground can read',
  ],
  [/^#!\/|^[ \t]*(export \w+=|sudo |echo |cd |\$ )/m, 'a script with no rsync, rclone or rg command'],
  [/^\s{0,20}[{[]\s*["{]/, 'JSON, but not a scenario or a package.json'],
  [/^\s{0,20}<[!?\w]/, 'HTML or XML'],
  [/^[ \t]*(import|from|def|class|function|package|const|#include) \S|[;{]\r?$/m, 'source code'],
  [/^```|^#{1,3} .*\r?\n\r?\n\p{Lu}\p{L}* \p{L}+ /mu, 'a document'],
  [/^[\w.-]+ ?=|^[ \t]*[\w-]+:(\s|$)/m, 'a settings file'],
];

/** `unread` is why the text could not be read as a listing, if it seemed to be one. */
export function whatItSeems(text: string, unread: string | undefined, expectsPaths: boolean): string {
  const start = text.slice(0, 20_000);
  const what = SEEMS.find(([sign]) => sign.test(start))?.[1];
  if (isAllComments(start)) return 'That has only comments, and no rule.';
  if (unread !== undefined && (expectsPaths || what === undefined)) return unread;
  return what
    ? `That looks like ${what}. To check rules, paste only the text of the rule file.`
    : 'That does not look like rules or a list of files.';
}
