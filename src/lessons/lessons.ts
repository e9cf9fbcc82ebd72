// The lessons under Learn, in order. Each is an exercise, and `answers.test.ts` checks it with the real tool.

import type { Files } from '../core/engine/scenario/types';
import { predicting, writing, type Lesson } from './lesson';

const git = (text: string): Files => ({ '.gitignore': text });
const manifest = (files: string): Files => ({
  'package.json': `{\n  "name": "demo",\n  "version": "1.0.0",\n  "files": [\n${files}\n  ]\n}\n`,
});

const rsync = (...options: string[]): Files => ({
  'rsync-command.txt': `${['rsync -a', ...options, './ backup:photos/'].join(' \\\n  ')}\n`,
});
const eslint = (...entries: string[]): Files => ({
  'eslint.config.js': `export default [\n${entries.map((entry) => `  ${entry},\n`).join('')}];\n`,
});

export const LESSONS: readonly Lesson[] = [
  writing(
    'wildcards',
    {
      title: 'Wildcards',
      goal: 'Ignore every `.log` file, in any folder, and nothing else.',
      hint: '`*` matches any text inside a name.',
      takeaway: '`*` matches any text inside a name. A rule with no slash works in every folder.',
    },
    {
      files: git('debug.log\n'),
      visible: ['debug.log error.log server/access.log', 'catalog'],
      hidden: ['api/trace.log api/v2/slow.log', 'src/login.js docs/changelog.md blog'],
      selected: 'error.log',
      solution: { files: git('*.log\n') },
    },
  ),
  writing(
    'tracked-files',
    {
      title: 'Tracked files',
      goal: 'The rule is correct, but `secrets.json` is not ignored. Make git ignore it.',
      hint: 'No rule helps here. Open the file’s menu in the tree and turn off Tracked. In a real repository, `git rm --cached` does this. Copy the file first, because a rebase or a switch of branch can then delete it.',
      takeaway: 'Ignore rules apply only to files that git does not track yet.',
    },
    {
      options: { tracked: ['secrets.json', 'app.js'] },
      files: git('secrets.json\n'),
      visible: ['secrets.json', 'app.js'],
      hidden: ['', 'package.json'],
      selected: 'secrets.json',
      solution: { options: { tracked: ['app.js'] } },
    },
  ),
  writing(
    'anchoring',
    {
      title: 'Anchoring',
      goal: 'Ignore `dist` in the top folder, but no other `dist` folder.',
      hint: 'A `/` at the start ties a rule to the folder of its `.gitignore`.',
      takeaway:
        'A slash at the start or in the middle ties a rule to the folder of its `.gitignore`. This is called anchoring.',
    },
    {
      files: git('dist\n'),
      visible: ['dist/app.js', 'docs/dist/guide.md'],
      hidden: ['dist/css/site.css dist/notes.md', 'tools/dist/run.js src/app.js'],
      selected: 'docs/dist/guide.md',
      solution: { files: git('/dist\n') },
    },
  ),
  writing(
    'folders-only',
    {
      title: 'Folders only',
      goal: 'Ignore every folder named `build`, but not files with that name.',
      hint: 'End the rule with `/`.',
      takeaway: 'A rule that ends with a slash matches only folders. It still works at any depth.',
    },
    {
      files: git('build\n'),
      visible: ['build/app.o lib/build/util.o', 'scripts/build'],
      hidden: ['web/ui/build/index.html build/report.txt', 'tools/ci/build lib/util.o'],
      selected: 'scripts/build',
      solution: { files: git('build/\n') },
    },
  ),
  writing(
    'double-star',
    {
      title: 'Any depth with **',
      goal: 'Ignore every PDF in the top-level `docs` folder and its subfolders, and nothing else.',
      hint: '`*` does not match a slash. `**/` matches any number of folders.',
      takeaway: '`a/**/b` matches `a/b` too: `**` also matches zero folders.',
    },
    {
      files: git('docs/*.pdf\n'),
      visible: ['docs/intro.pdf docs/api/v2/spec.pdf', 'legal/terms.pdf'],
      hidden: [
        'docs/help/faq.pdf docs/help/de/old/v1/setup.pdf',
        'docs/help/faq.md press/flyer.pdf web/docs/map.pdf',
      ],
      selected: 'docs/api/v2/spec.pdf',
      solution: { files: git('docs/**/*.pdf\n') },
    },
  ),
  writing(
    'last-match-wins',
    {
      title: 'Negation: the last match wins',
      goal: 'A rule that starts with `!` is an exception (git calls it negation). This one does not work yet. Edit the rules so that git stops ignoring `.env.example`. Every other name that starts with `.env` must stay ignored.',
      hint: 'Both lines match it. Which comes last?',
      takeaway: 'When several rules match a path, the last one decides.',
    },
    {
      files: git('!.env.example\n.env*\n'),
      visible: ['.env .env.local', '.env.example'],
      hidden: ['.env.production api/.env.test', 'src/env.js'],
      selected: '.env.example',
      solution: { files: git('.env*\n!.env.example\n') },
    },
  ),
  predicting(
    'predict-excluded-parent',
    {
      title: 'Negation: predict two exceptions',
      goal: 'Lines 2 and 4 are exceptions. Guess what git does with each path. One of the two may surprise you.',
      hint: 'Git decides about a folder before it looks inside.',
      takeaway: 'Git never looks inside an ignored folder, so an exception for a file in it has no effect.',
    },
    git('*.log\n!keep.log\nbuild/\n!build/keep.txt\n'),
    'build/app.js build/keep.log build/keep.txt logs/debug.log logs/keep.log',
  ),
  writing(
    'excluded-parent',
    {
      title: 'Negation: inside an ignored folder',
      goal: 'Git ignores `build/keep.txt`, although line 2 is an exception for it. Make the exception work. The rest of `build` must stay ignored.',
      hint: 'Git never looks inside an ignored folder. Use `*` to ignore what is in `build`, and not the folder itself.',
      takeaway: 'No exception can include a file while a folder above it is ignored.',
    },
    {
      files: git('build/\n!build/keep.txt\n'),
      visible: ['build/app.js', 'build/keep.txt'],
      hidden: ['build/notes.txt build/css/site.css', 'src/app.js'],
      selected: 'build/keep.txt',
      solution: { files: git('build/*\n!build/keep.txt\n') },
    },
  ),
  predicting(
    'predict-folder-or-contents',
    {
      title: 'Negation: predict dir/ or dir/*',
      goal: '`cache/` and `logs/*` look alike. Mark what git does with each path.',
      hint: '`cache/` ignores the folder itself. `logs/*` ignores each file and folder inside `logs`.',
      takeaway:
        'With `dir/`, git never looks inside `dir`. With `dir/*`, it looks inside `dir`, but not inside its subfolders.',
    },
    git('cache/\n!cache/keep.txt\nlogs/*\n!logs/keep.txt\n!logs/old/keep.txt\n'),
    'cache/keep.txt logs/keep.txt logs/old/keep.txt logs/today.txt src/cache/index.js src/logs/format.js',
  ),
  writing(
    'folder-or-contents',
    {
      title: 'Negation: keep one subfolder',
      goal: 'Ignore everything in `app` except `app/lang/el`.',
      hint: '`app/*` ignores the folder `app/lang`. Add an exception for that folder, then ignore what is in it.',
      takeaway: 'To include a path, you must also include every folder above it.',
    },
    {
      files: git('app/*\n!app/lang/el/\n'),
      visible: ['app/cache.bin app/lang/en/menu.txt', 'app/lang/el/menu.txt'],
      hidden: [
        'app/lang/fr/help.txt app/img/logo.png app/lang/list.json',
        'app/lang/el/help/intro.md README.md',
      ],
      selected: 'app/lang/el/menu.txt',
      solution: { files: git('app/*\n!app/lang/\napp/lang/*\n!app/lang/el/\n') },
    },
  ),
  writing(
    'allow-list',
    {
      title: 'Negation: allow-lists',
      goal: 'Include the `.tex` files in every folder, and ignore all other files.',
      hint: '`*` matches folders too. One exception can include all folders again.',
      takeaway:
        'After `*`, git needs an exception for the folders too. That exception does not include the files in them.',
    },
    {
      files: git('*\n!*.tex\n'),
      visible: ['thesis.pdf chapters/intro.aux', 'thesis.tex chapters/intro.tex'],
      hidden: ['notes.txt figures/plot.png Makefile chapters/scan.xcf', 'appendix/proofs/lemma.tex'],
      selected: 'chapters/intro.tex',
      solution: { files: git('*\n!*/\n!*.tex\n') },
    },
  ),
  writing(
    'nested-and-global',
    {
      title: 'Nested and global files',
      goal: 'Your global rule file ignores every DLL. Stop ignoring the DLLs in `vendor` and nothing else, without changing the global file.',
      hint: 'The rule file that is closest to the path wins. Add an exception (`!`) to `vendor/.gitignore`.',
      takeaway:
        'A `.gitignore` wins over those in the folders above it. They all win over `info/exclude`, which wins over the global file.',
    },
    {
      locked: ['~/.config/git/ignore'],
      files: {
        ...git('*.pdb\n'),
        'vendor/.gitignore': '# Rules for vendor\n',
        '~/.config/git/ignore': '*.dll\n',
      },
      view: { file: 'vendor/.gitignore' },
      visible: ['bin/app.dll', 'vendor/zip.dll'],
      hidden: ['tools/zip.dll vendor/zip.pdb', 'vendor/png.dll vendor/x64/ssl.dll'],
      selected: 'vendor/zip.dll',
      solution: { files: { 'vendor/.gitignore': '# Rules for vendor\n!*.dll\n' } },
    },
  ),
  writing(
    'invisible-characters',
    {
      title: 'Invisible characters',
      goal: 'These three rules look right, but none of them works. Fix them.',
      hint: 'Look for a space at the start and a tab at the end. Also, `#` starts a comment only at the start of a line.',
      takeaway:
        'Git removes spaces at the end of a line. Other spaces, tabs and a `#` in the middle are part of the rule.',
    },
    {
      files: git(' *.tmp\n*.bak\t\n*.log # logs\n'),
      visible: ['a.tmp b.bak c.log', 'main.c'],
      hidden: ['src/draft.tmp src/old.bak src/run.log', 'README.md'],
      selected: 'a.tmp',
      solution: { files: git('*.tmp\n*.bak\n# logs\n*.log\n') },
    },
  ),
  writing(
    'git-and-perforce',
    {
      title: 'From git to Perforce',
      goal: 'This file was copied from git. Make Perforce ignore the same files as git did.',
      hint: 'Perforce does not understand `[…]`. Only a slash at the start ties a rule to the top folder.',
      takeaway:
        'Rule files look alike, but each tool reads them in its own way. Compare shows the differences.',
    },
    {
      dialect: 'p4',
      files: { '.p4ignore': '*.py[co]\ndocs/out\n' },
      visible: ['run.pyc run.pyo docs/out/a.html', 'run.py lib/docs/out/b.md'],
      hidden: ['lib/util.pyc lib/util.pyo docs/out/css/site.css', 'lib/types.pyi web/docs/out/c.html'],
      selected: 'lib/docs/out/b.md',
      solution: { files: { '.p4ignore': '*.pyc\n*.pyo\n/docs/out\n' } },
    },
  ),
  writing(
    'docker-root-only',
    {
      title: 'Docker starts at the top folder',
      goal: 'Make Docker ignore every `.env`, in any folder.',
      hint: 'Every Docker rule starts at the top folder. `**/` matches any number of folders.',
      takeaway:
        'If you copy a `.gitignore` to `.dockerignore`, Docker still sends the secrets in subfolders.',
    },
    {
      dialect: 'docker',
      files: { '.dockerignore': '.env\n' },
      visible: ['.env api/.env', 'api/server.js'],
      hidden: ['web/.env services/mail/.env services/pay/v2/.env', 'web/env.js'],
      selected: 'api/.env',
      solution: { files: { '.dockerignore': '**/.env\n' } },
    },
  ),
  writing(
    'npm-files',
    {
      title: 'npm’s files list',
      goal: 'npm packs the tests, although `.npmignore` lists them. Pack `lib` without the tests.',
      hint: 'With a `files` list, npm does not use the `.npmignore` in the top folder. In that list, a rule that starts with `!` ignores files.',
      takeaway:
        'If you have a `files` list, ignore files with `!` in that list, or with an `.npmignore` in a subfolder.',
    },
    {
      dialect: 'npm',
      files: { ...manifest('    "lib"'), '.npmignore': '*.test.js\n' },
      visible: ['lib/core.test.js notes.txt', 'lib/core.js'],
      hidden: ['lib/util/dates.test.js scripts/release.sh', 'lib/util/dates.js'],
      selected: 'lib/core.test.js',
      solution: { files: manifest('    "lib",\n    "!**/*.test.js"') },
    },
  ),
  writing(
    'rsync-first-match',
    {
      title: 'rsync takes the first match',
      goal: 'This command sends nothing. Send every `.jpg`, in any folder, and no other file.',
      hint: 'The first rule that matches decides, and `*` matches folders too.',
      takeaway:
        'In rsync, an exception must come before the rule that ignores. Every folder above the file must be included too.',
    },
    {
      dialect: 'rsync',
      files: rsync("--exclude='*'", "--include='*.jpg'"),
      visible: ['notes.txt trips/rome.raw', 'cover.jpg trips/rome.jpg'],
      hidden: ['pets/2026/cat.mov', 'pets/2026/cat.jpg trips/oslo.jpg'],
      selected: 'cover.jpg',
      solution: { files: rsync("--include='*/'", "--include='*.jpg'", "--exclude='*'") },
    },
  ),
  writing(
    'eslint-global-ignores',
    {
      title: 'ESLint’s global ignores',
      goal: 'ESLint still lints the built files. Make it ignore every `dist` folder.',
      hint: '`ignores` is global only when it is alone in its object. Each rule starts at the top folder.',
      takeaway:
        'Next to a key such as `rules`, `ignores` applies only to that object. Unlike in git, `dist` matches only in the top folder.',
    },
    {
      dialect: 'eslint',
      files: eslint("{ ignores: ['dist'], rules: { semi: 'error' } }"),
      visible: ['dist/main.js web/dist/app.js', 'web/app.js'],
      hidden: ['api/dist/v2/server.js packages/ui/dist/index.mjs', 'api/distance.js'],
      selected: 'dist/main.js',
      solution: { files: eslint("{ ignores: ['**/dist'] }", "{ rules: { semi: 'error' } }") },
    },
  ),
];
