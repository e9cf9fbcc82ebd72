// The manual's entries for the problem codes that several dialects raise. To find a code's check, search for the code.

import { exampleOf, examplesOf, type ProblemEntries } from '../../../engine/model/problemEntry';

const example = examplesOf('git', '.gitignore');

export const problems = {
  'inline-comment': {
    title: 'A comment at the end of a rule',
    explanation:
      '“#” starts a comment only at the start of a line. After a rule it is part of the pattern, so the rule misses your files. Put the comment on its own line.',
    example: example('*.log # logs\n', ['debug.log', 'app.js']),
  },
  'leading-dot-slash': {
    title: 'A rule that starts with “./”',
    explanation:
      'The tool reads “.” as the name of a folder, and no folder has that name. To match only in the top folder, start the rule with “/”.',
    example: example('./build\n', ['build/app.js', 'src/app.js']),
  },
  'leading-slash': {
    title: 'A rule that starts with “/”',
    explanation:
      'In git, a “/” at the start means the top folder. This tool compares the rule with paths that never start with “/”, so nothing matches. Remove the slash. In Mercurial, write “rootglob:” in its place.',
    example: exampleOf('eslint', { 'eslint.config.js': "export default [{ ignores: ['/dist'] }];\n" }, [
      'dist/app.js',
      'src/app.js',
    ]),
  },
  'backslash-separator': {
    title: 'A backslash between folders',
    explanation:
      'Here a backslash makes the next character plain text. It does not separate folders, even on Windows. Write “/” between folders.',
    example: example('build\\cache\n', ['build/cache/a.bin', 'build/app.js']),
  },
  'literal-line-break': {
    title: '“\\n” in place of a new line',
    explanation:
      'Some shells’ “echo” writes “\\n” as two characters, so several rules end up as one that matches nothing. Put each rule on its own line.',
    example: example('.env\\nbuild/\n', ['.env', 'build/app.js', 'app.js']),
  },
  'several-on-a-line': {
    title: 'Several patterns on one line',
    explanation:
      'The tool reads a whole line as one pattern, with its spaces and commas. Put each pattern on its own line.',
    example: example('*.log *.tmp\n', ['debug.log', 'a.tmp', 'app.js']),
  },
  braces: {
    title: 'Braces are not expanded',
    explanation:
      'A shell turns “{a,b}” into two words, but this tool looks for the braces themselves. Write one rule for each choice.',
    example: example('*.{log,tmp}\n', ['debug.log', 'a.tmp', 'app.js']),
  },
  'one-in-braces': {
    title: 'Braces around a single pattern',
    explanation:
      'A shell expands braces only if they hold a comma. Around one pattern they stay, and the tool looks for a name that has them. Remove the braces.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a --exclude={'logs'} ./ backup/\n" }, [
      'logs/a.log',
      'app.js',
    ]),
  },
  'space-in-braces': {
    title: 'A space inside braces',
    explanation:
      'Without quotes, a space ends the word, so the shell does not expand the braces. Inside quotes, the space is part of the name. Remove the spaces.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a --exclude={logs, tmp} ./ backup/\n' }, [
      'logs/a.log',
      'tmp/b',
      'app.js',
    ]),
  },
  'disk-path': {
    title: 'The pattern is a path on the disk',
    explanation:
      'A “/” at the start of a pattern means the folder that you copy or search, not the top of your disk. Remove the part of the path that leads to that folder.',
    example: exampleOf(
      'rclone',
      { 'rclone-command.txt': "rclone sync /data/photos remote: --exclude '/data/photos/raw/**'\n" },
      ['raw/a.cr2', 'b.jpg'],
    ),
  },
  'unknown-option': {
    title: 'The tool has no such option',
    explanation:
      'The tool stops with an error, and does nothing. The option may be mistyped, or belong to another tool, as --exclude-dir belongs to grep. The message names the option that was probably meant.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a --exclude-dir=cache ./ backup/\n' }, [
      'cache/a.bin',
      'app.js',
    ]),
  },
  'space-after-negation': {
    title: 'A space after “!”',
    explanation:
      'The space is part of the pattern, so the rule matches only names that start with a space. Remove the space.',
    example: example('*.log\n! keep.log\n', ['keep.log', 'debug.log']),
  },
  'leading-space': {
    title: 'A rule that starts with a space',
    explanation:
      'The tool does not remove spaces or tabs before a rule, so it looks for a name that starts with them. Do not indent rules.',
    example: example('  *.log\n', ['debug.log', 'app.js']),
  },
  'trailing-tab': {
    title: 'A tab at the end of a rule',
    explanation:
      'The tab is part of the pattern, so the rule matches only names that end in a tab. Remove it.',
    example: example('*.log\t\n', ['debug.log', 'app.js']),
  },
  'no-negation': {
    title: '“!” does not make an exception here',
    explanation:
      'In git, “!” stops ignoring a file. This tool reads it as an ordinary character. Use the tool’s own way to make an exception, or narrow the rule that ignores the file.',
    example: exampleOf('hg', { '.hgignore': 'syntax: glob\n*.log\n!keep.log\n' }, ['keep.log', 'debug.log']),
    repair: ['*.log\n!keep.log', 'debug.log'],
  },
  'literal-question-mark': {
    title: '“?” is not a wildcard here',
    explanation:
      'This tool matches “?” only with a real question mark. Use “*”, which matches any text, or list the names.',
    example: exampleOf('p4', { '.p4ignore': 'file?.txt\n' }, ['file1.txt', 'notes.txt']),
  },
  'literal-class': {
    title: '“[…]” is not a wildcard here',
    explanation:
      'In git, “[oa]” matches one of those letters. This tool looks for the brackets themselves. Write one rule for each letter.',
    example: exampleOf('p4', { '.p4ignore': '*.[oa]\n' }, ['main.o', 'lib.a', 'main.c']),
  },
  'quoted-rule': {
    title: 'Quotes that are part of the pattern',
    explanation:
      'A rule file needs no quotes, even around spaces, so the tool reads them as part of the name. Remove them. In a command, use straight quotes and not curly ones.',
    example: example('"debug.log"\n', ['debug.log', 'app.js']),
  },
  'lone-cr': {
    title: 'An old Mac line ending',
    explanation:
      'A carriage return alone does not end a line, so the tool reads several rules as one. Save the file with LF or CRLF line endings.',
    example: example('*.log\r*.tmp\n', ['debug.log', 'a.tmp']),
  },
  'invisible-character': {
    title: 'An invisible character in a rule',
    explanation:
      'Text that is copied from a web page can hold characters that you cannot see. The rule then matches only names that have them too. Remove the character.',
    example: example('debug\u200B.log\n', ['debug.log', 'app.js']),
  },
  bom: {
    title: 'A byte order mark breaks the first line',
    explanation:
      'Some editors start a file with an invisible byte order mark (BOM). This tool reads it as part of the first rule. Save the file as UTF-8 without a BOM.',
    example: exampleOf('p4', { '.p4ignore': '\uFEFF*.log\n*.tmp\n' }, ['debug.log', 'a.tmp']),
  },
  'wrong-encoding': {
    title: 'The file is not saved as UTF-8',
    explanation:
      'The tool expects UTF-8, so it misreads these rules. Windows PowerShell’s “>” often causes this, because it writes UTF-16. Save the file as UTF-8.',
    example: example('\uFEFF*.log\n', ['debug.log', 'app.js'], { encodings: { '.gitignore': 'utf-16le' } }),
    repair: { files: { '.gitignore': '*.log\n' }, encodings: {} },
  },
  'mixed-encoding': {
    title: 'UTF-16 was added to a UTF-8 file',
    explanation:
      'Windows PowerShell’s “>>” adds text as UTF-16, even to a UTF-8 file. The earlier rules still work, but the added ones do not. git reads only their first character, so “*.log” ignores everything. Delete those lines, and type them again in an editor.',
    example: example('out/\nv\0e\0n\0v\0/\0\r\0\n\0', ['venv/python.exe', 'out/app.js']),
  },
  'malformed-pattern': {
    title: 'A pattern that the tool cannot read',
    explanation:
      'The pattern breaks the tool’s syntax, often with a “[” that is not closed or a backslash at the end. Some tools skip the rule, and others stop with an error. Correct the marked part.',
    example: example('build\\\n', ['build/app.js', 'src/app.js']),
  },
  'empty-pattern': {
    title: 'A line with no pattern',
    explanation:
      'The line has a sign such as “!” or “/”, but no name to match. Some tools skip it, and others stop with an error. Add a name, or remove the line.',
    example: exampleOf('docker', { '.dockerignore': '*.log\n!\nkeep.log\n' }, ['keep.log', 'debug.log']),
  },
  'needless-double-star': {
    title: '“**” acts like “*” here',
    explanation:
      '“**” matches any number of folders only when it stands alone between slashes. Next to other text it is the same as “*”. To match at any depth, write “logs/**/*.log”.',
    example: example('logs/**.log\n', ['logs/old/a.log', 'logs/b.log']),
    repair: ['**.log', '**/*.log'],
  },
  'folder-needs-stars': {
    title: 'A folder needs “/**” after it',
    explanation:
      'Here the tool compares the rule with files only, so the name of a folder does not cover what is in it. Add “/**” after the name.',
    example: exampleOf('rclone', { 'rclone-command.txt': 'rclone copy . remote: --exclude build\n' }, [
      'build/app.js',
      'src/app.js',
    ]),
  },
  'invalid-regex': {
    title: 'A regular expression that is not valid',
    explanation:
      'The tool reads this rule as a regular expression, and stops because it is not a valid one. Correct it. If you meant a wildcard pattern in Mercurial, put “syntax: glob” above it.',
    example: exampleOf('hg', { '.hgignore': '*.log\n' }, ['debug.log', 'app.js']),
  },
  'invalid-json': {
    title: 'The file is not valid JSON',
    explanation:
      'The tool stops before it reads any rule. Look near the marked place for a missing comma, quote or bracket.',
    example: exampleOf('npm', { 'package.json': '"files": ["dist"]\n' }, ['src/app.js', 'dist/app.js']),
  },
  'wrong-type': {
    title: 'A setting has the wrong kind of value',
    explanation:
      'The setting needs another kind of value, such as a list in place of one piece of text. The message says which kind. Write the value that way.',
    example: exampleOf(
      'npm',
      { 'package.json': '{ "name": "app", "version": "1.0.0", "files": "dist" }\n' },
      ['dist/app.js', 'src/app.js'],
    ),
    repair: ['"dist"', '["dist"]'],
  },
  'missing-file': {
    title: 'A named rule file does not exist',
    explanation:
      'A command, a setting or an include line names a file that is not there, so its rules do not apply. Some tools stop with an error. Correct the name, or add the file.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a --exclude-from=skip.txt ./ backup/\n' }, [
      'debug.log',
      'app.js',
    ]),
  },
  'tracked-file': {
    title: 'The file is already tracked',
    explanation:
      'Ignore rules apply only to files that are not tracked yet. If the file belongs in the repository, make an exception for it. If not, first copy it to a place outside the project. Then stop tracking it with “git rm --cached -f --sparse” or “hg forget”. The command leaves the file on your disk, but a rebase or a switch of branch can delete it later. Your teammates lose theirs when they pull. Never do that for a rule that only you have, or for a .gitkeep, which needs an exception.',
    example: example('*.log\n', ['debug.log', 'error.log'], { options: { tracked: ['debug.log'] } }),
    repair: { options: {} },
  },
  'invalid-filter': {
    title: 'A filter rule without a sign',
    explanation:
      'A filter rule must say what to do, and the tool stops when it does not. Start the rule with “- ” to ignore, or with “+ ” to include.',
    example: exampleOf(
      'rsync',
      { 'rsync-command.txt': "rsync -a -f '. rsync-filter.txt' ./ backup/\n", 'rsync-filter.txt': '*.log\n' },
      ['debug.log', 'app.js'],
    ),
  },
  'cleared-rule': {
    title: 'A later “!” removes this rule',
    explanation:
      'In a list of filters, a “!” alone removes every rule before it. Remove the “!”, or move the rule below it.',
    example: exampleOf(
      'rsync',
      {
        'rsync-command.txt': "rsync -a -f '. rsync-filter.txt' ./ backup/\n",
        'rsync-filter.txt': '- *.log\n!\n- *.tmp\n',
      },
      ['debug.log', 'a.tmp'],
    ),
    repair: ['!\n', ''],
  },
  'idle-exception': {
    title: 'An include rule that changes nothing',
    explanation:
      'A file that matches no rule is included anyway. To get only the files that you name, add a last rule that ignores everything else.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a --include='*.jpg' ./ backup/\n" }, [
      'notes.txt',
      'photo.jpg',
    ]),
  },
  'missing-value': {
    title: 'An option has no value',
    explanation:
      'This option needs a pattern or a file name after it, and the tool stops without one. Add the value, or remove the option.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a ./ backup/ --exclude\n' }, [
      'debug.log',
      'app.js',
    ]),
    repair: ['--exclude', "--exclude '*.log'"],
  },
  'not-a-command': {
    title: 'Filter rules in the place of a command',
    explanation:
      'This file is for the command that you run, but it holds filter rules. Move them to a filter file, and name that file in the command.',
    example: exampleOf('rsync', { 'rsync-command.txt': '- *.log\n' }, ['debug.log', 'app.js']),
  },
  'typeset-option': {
    title: 'A long dash in an option',
    explanation:
      'Web pages and word processors can turn “--” into a long dash, or a space into a no-break space. The tool then does not see the option. Type the dashes and spaces again.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a –exclude='*.log' ./ backup/\n" }, [
      'debug.log',
      'app.js',
    ]),
  },
  'unquoted-wildcard': {
    title: 'A wildcard without quotes',
    explanation:
      'The shell can replace the pattern with the names of files before the tool sees it. The result then depends on where you run the command. Put the pattern in single quotes.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a --exclude *.log ./ backup/\n' }, [
      'logs/error.log',
      'debug.log',
      'app.js',
    ]),
  },
  'missing-path': {
    title: 'The command has only one path',
    explanation:
      'A command that copies needs a source and a destination. With one path it copies nothing. Often a space is missing, or an option has taken the source as its value.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a --exclude='*.log'./ backup/\n" }, [
      'debug.log',
      'app.js',
    ]),
  },
  'command-ends-early': {
    title: 'The command ends too early',
    explanation:
      'A command goes on to the next line only when “\\” is the very last character of the line. Add the backslash, or remove the space after it.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a ./ backup/\n  --exclude='*.log'\n" }, [
      'debug.log',
      'app.js',
    ]),
  },
  'unclosed-quote': {
    title: 'A quote is not closed',
    explanation:
      'The shell waits for the closing quote, and does not run the command. Add the missing quote.',
    example: exampleOf('rsync', { 'rsync-command.txt': "rsync -a ./ backup/ --exclude='*.log" }, [
      'debug.log',
      'app.js',
    ]),
    repair: ['*.log', "*.log'"],
  },
  'manual-disagrees': {
    title: 'The tool does not do what its manual says',
    explanation:
      'For this rule, the real tool and its manual differ. The playground follows the real tool. The message says what happens, so write the rule for that.',
    example: exampleOf('rclone', { 'rclone-command.txt': "rclone copy . remote: --exclude '[!a]*.log'\n" }, [
      'b.log',
      'a.log',
    ]),
  },
  'not-modelled': {
    title: 'The real tool may give another result',
    explanation:
      'The real tool does something here that the playground does not imitate, such as reading a shell variable. Write the rule in a simpler way, or check these files with the real tool.',
    example: exampleOf('rsync', { 'rsync-command.txt': 'rsync -a --exclude="$SKIP" ./ backup/\n' }, [
      'debug.log',
      'app.js',
    ]),
    repair: ['"$SKIP"', "'*.log'"],
  },
  'approximate-pattern': {
    title: 'A pattern with “!(…)” is only approximated',
    explanation:
      'With two “!(…)” groups, or one between two “**”, the real tool may match more paths than the playground shows. Use simpler rules, or check with the real tool.',
    example: exampleOf('npm', { '.npmignore': 'src/!(app)/!(index).js\n' }, [
      'src/lib/util.js',
      'src/app/index.js',
    ]),
    repair: ['src/!(app)/!(index).js', 'src/lib/util.js'],
  },
} satisfies ProblemEntries;
