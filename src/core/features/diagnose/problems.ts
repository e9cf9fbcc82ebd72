// The manual's words for the problems that this folder finds. To find the check for one, search this folder for its
// code.

import { exampleOf, examplesOf, type ProblemEntries } from '../../engine/model/problemEntry';

const example = examplesOf('git', '.gitignore');

export const problems = {
  'unreachable-negation': {
    title: 'An exception inside an ignored folder',
    explanation:
      'The tool does not look inside an ignored folder, so it never sees the file that this rule names. Ignore what is in the folder, as in “build/*”, and not the folder itself.',
    example: example('build/\n!build/keep.txt\n', ['build/keep.txt', 'build/app.js']),
  },
  'allow-list-gap': {
    title: 'After “*” or “**”, an exception misses files in folders',
    explanation:
      '“*” ignores every file and every folder, at any depth. So “!*.c” never sees into a folder: add “!*/” to let the tool in. And “!docs/” includes the folder but not its files: add “!docs/**”. After “storage/**” it is the same: add “!storage/**/”.',
    example: example('*\n!.gitignore\n!*.c\n', ['src/util.c', 'main.c', 'main.o']),
  },
  'always-overridden': {
    title: 'Another rule always wins',
    explanation:
      'Wherever this rule matches, a stronger rule does the opposite. Change their order. In git the last matching rule wins, and in some tools the first.',
    example: example('!keep.log\n*.log\n', ['keep.log', 'debug.log']),
  },
  'duplicate-rule': {
    title: 'The same rule is there twice',
    explanation: 'Only one of the two ever decides a result. Remove the other.',
    example: example('*.log\nbuild/\n*.log\n', ['debug.log', 'build/app.js']),
  },
  'redundant-rule': {
    title: 'Another rule already covers this one',
    explanation: 'The results are the same without this rule, for any files. You can remove it.',
    example: example('debug.log\n*.log\n', ['debug.log', 'error.log']),
  },
  'unused-rule': {
    title: 'The rule affects no file here',
    explanation:
      'No file in this tree gets its result from this rule. That is fine if such files may come later. If it should match now, check its spelling.',
    example: example('node_module/\n', ['node_modules/ms/index.js', 'app.js']),
    repair: ['node_module/', 'node_modules/'],
  },
  'search-limit': {
    title: 'The playground could not finish checking this rule',
    explanation:
      'The rule affects no file here, and the search for a path that it could affect took too many steps. The results are still right. Add a path that the rule should match, to test it.',
    example: example('!*a????????????????\n*a???????????????*\n', ['a-very-long-name1', 'app.js']),
    repair: ['!*a????????????????\n', ''],
  },
  'slow-regex': {
    title: 'A regular expression takes too long',
    explanation:
      'The playground stopped this expression, so the results are without it. The real tool may hang on it too. Avoid a repeat inside a repeat, such as “(a+)+”.',
    example: { script: "echo '^(?=a)(a+)+b' > .hgignore; touch aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaa" },
  },
  leak: {
    title: 'A secret file is not ignored',
    explanation:
      'The file’s name looks like a password or a key, and the tool would add or send it. Ignore it in this tool’s own rules. If it is committed or was already shared, replace the secret.',
    example: example('*.log\n', ['.env', 'debug.log', 'app.js']),
  },
  'needed-file': {
    title: 'A file that is needed is ignored',
    explanation:
      'A Dockerfile copies this file, or package.json points to it, but a rule ignores it. The build then fails, or the published package does not work. Add an exception for it, or remove the rule.',
    example: exampleOf(
      'npm',
      {
        'package.json': '{ "name": "app", "version": "1.0.0", "exports": "./dist/index.js" }\n',
        '.gitignore': 'dist/\n',
      },
      ['dist/index.js', 'src/index.ts'],
    ),
  },
  'top-only-rule': {
    title: 'The rule matches only in the top folder',
    explanation:
      'In a .gitignore, a name such as “node_modules” matches in every folder. In a .dockerignore it matches only at the top, so Docker still sends the copies further down. Write “**/” before the name.',
    example: exampleOf('docker', { '.dockerignore': 'node_modules\n' }, [
      'web/node_modules/ms/index.js',
      'node_modules/ms/index.js',
      'web/app.js',
    ]),
  },
  'large-folder': {
    title: 'A folder that is often large is sent',
    explanation:
      'Folders such as “.git”, “node_modules” and “.venv” are the usual reason for a big build context. Ignore them, unless your build reads them. To see the real sizes, open the project’s folder.',
    example: exampleOf('docker', { '.dockerignore': '*.log\n' }, ['.venv/bin/python', 'debug.log', 'app.py']),
    repair: ['*.log', '*.log\n**/.venv'],
  },
  'installed-packages': {
    title: 'Installed packages are not ignored',
    explanation:
      'A folder such as “node_modules” or a Python virtual environment has thousands of files, and often works on only one computer. Ignore it, and commit the list of packages, such as “package.json”. If it is already committed, also stop tracking it. If you mean to commit it, say so with an exception, such as “!node_modules/”.',
    example: example('*.log\n', ['node_modules/ms/index.js', 'debug.log', 'package.json']),
    repair: ['*.log', '*.log\nnode_modules/'],
  },
  'misnamed-file': {
    title: 'A rule file has the wrong name',
    explanation:
      'The tool finds its rules only under the exact name. Look for a missing dot, a capital letter or a hidden ending such as “.txt”, and rename the file.',
    example: example({ '.gitignore.txt': '*.log\n' }, ['debug.log', '.gitignore.txt']),
    repair: { files: { '.gitignore': '*.log\n' }, paths: ['debug.log'] },
  },
  'unread-file': {
    title: 'The tool does not read this file',
    explanation:
      'The rules in this file do not apply. It may be in the wrong folder, be replaced by another file, or be unreadable. The message says why. Move the rules to a file that the tool reads.',
    example: exampleOf('docker', { 'web/.dockerignore': '*.log\n' }, ['web/debug.log', 'web/app.js']),
    repair: { files: { '.dockerignore': 'web/*.log\n' } },
  },
} satisfies ProblemEntries;
