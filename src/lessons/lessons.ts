import type { Expectation, Files, Scenario } from '../core/scenario/types';

export interface Lesson {
  /** Part of the lesson's link, so it never changes. */
  id: string;
  title: string;
  /** In these texts, backticks mark code. */
  goal: string;
  hint: string;
  takeaway: string;
  scenario: Scenario;
  solution: Partial<Scenario>;
}

function start(files: Files, ignored: string[], included: string[], rest: Partial<Scenario> = {}): Scenario {
  const expecting = (paths: string[], verdict: Expectation): [string, Expectation][] =>
    paths.map((path) => [path, verdict]);
  const expect = Object.fromEntries([...expecting(ignored, 'ignored'), ...expecting(included, 'included')]);
  return { version: 1, dialect: 'git', files, paths: [...ignored, ...included], expect, ...rest };
}

const git = (text: string): Files => ({ '.gitignore': text });
const manifest = (files: string): Files => ({
  'package.json': `{\n  "name": "demo",\n  "version": "1.0.0",\n  "files": [\n${files}\n  ]\n}\n`,
});

export const LESSONS: readonly Lesson[] = [
  {
    id: 'wildcards',
    title: 'Wildcards',
    goal: 'Ignore every log file, in any folder, but not `catalog`.',
    hint: '`*` stands for any text within a name.',
    takeaway: 'A pattern with no slash matches names at any depth.',
    scenario: start(git('debug.log\n'), ['debug.log', 'error.log', 'server/access.log'], ['catalog'], {
      selected: 'error.log',
    }),
    solution: { files: git('*.log\n') },
  },
  {
    id: 'anchoring',
    title: 'Anchoring',
    goal: 'Ignore the `dist` at the root, but keep the one in `docs`.',
    hint: 'A leading `/` ties a pattern to the folder of its `.gitignore`.',
    takeaway: 'A slash at the start or in the middle anchors a pattern.',
    scenario: start(git('dist\n'), ['dist/app.js'], ['docs/dist/guide.md'], {
      selected: 'docs/dist/guide.md',
    }),
    solution: { files: git('/dist\n') },
  },
  {
    id: 'folders-only',
    title: 'Folders only',
    goal: 'Ignore folders named `build`, but keep the script of that name.',
    hint: 'End the pattern with `/`.',
    takeaway: 'A trailing slash matches folders only, and does not anchor.',
    scenario: start(git('build\n'), ['build/app.o', 'lib/build/util.o'], ['scripts/build'], {
      selected: 'scripts/build',
    }),
    solution: { files: git('build/\n') },
  },
  {
    id: 'double-star',
    title: 'Any depth with **',
    goal: 'Ignore the PDFs anywhere under `docs`, and no others.',
    hint: '`*` stops at a slash. `**/` is any number of folders.',
    takeaway: '`a/**/b` matches `a/b` too: no folders is a number of folders.',
    scenario: start(git('docs/*.pdf\n'), ['docs/intro.pdf', 'docs/api/v2/spec.pdf'], ['legal/terms.pdf'], {
      selected: 'docs/api/v2/spec.pdf',
    }),
    solution: { files: git('docs/**/*.pdf\n') },
  },
  {
    id: 'last-match-wins',
    title: 'The last match wins',
    goal: 'Keep `.env.example` while ignoring the other `.env` files.',
    hint: 'Both lines match it. Which comes last?',
    takeaway: 'An exception goes below the rule that it is an exception to.',
    scenario: start(git('!.env.example\n.env*\n'), ['.env', '.env.local'], ['.env.example'], {
      selected: '.env.example',
    }),
    solution: { files: git('.env*\n!.env.example\n') },
  },
  {
    id: 'excluded-parent',
    title: 'The excluded parent',
    goal: 'Line 2 asks to keep `build/keep.txt`, and git ignores it all the same. Make it work.',
    hint: 'Git never looks inside an excluded folder. Exclude what is in `build`, not `build` itself.',
    takeaway: 'No rule can bring a file back while a folder above it is excluded.',
    scenario: start(git('build/\n!build/keep.txt\n'), ['build/app.js'], ['build/keep.txt'], {
      selected: 'build/keep.txt',
    }),
    solution: { files: git('build/*\n!build/keep.txt\n') },
  },
  {
    id: 'folder-or-contents',
    title: 'dir/ against dir/*',
    goal: 'Keep only `app/lang/el` out of everything in `app`.',
    hint: '`app/*` excludes the folder `app/lang`. Bring that back, then exclude its contents.',
    takeaway: 'Each level on the way needs a pair: bring the folder back, then exclude what is in it.',
    scenario: start(
      git('app/*\n!app/lang/el/\n'),
      ['app/cache.bin', 'app/lang/en/menu.txt'],
      ['app/lang/el/menu.txt'],
      { selected: 'app/lang/el/menu.txt' },
    ),
    solution: { files: git('app/*\n!app/lang/\napp/lang/*\n!app/lang/el/\n') },
  },
  {
    id: 'allow-list',
    title: 'Allow-lists',
    goal: 'Keep the `.tex` files in every folder, and nothing else.',
    hint: '`*` matches folders too. One line can bring all folders back.',
    takeaway: '`!*/` lets git into every folder, and keeps no file by itself.',
    scenario: start(
      git('*\n!*.tex\n'),
      ['thesis.pdf', 'chapters/intro.aux'],
      ['thesis.tex', 'chapters/intro.tex'],
      { selected: 'chapters/intro.tex' },
    ),
    solution: { files: git('*\n!*/\n!*.tex\n') },
  },
  {
    id: 'nested-and-global',
    title: 'Nested and global files',
    goal: 'Your global file ignores every DLL. Keep those in `vendor`, without changing that file.',
    hint: 'A file nearer the path beats one further away. Add a `!` rule to `vendor/.gitignore`.',
    takeaway:
      'From weakest to strongest: the global file, `info/exclude`, the root’s `.gitignore`, deeper ones.',
    scenario: start(
      { 'vendor/.gitignore': '# Rules for vendor\n', '~/.config/git/ignore': '*.dll\n' },
      ['bin/app.dll'],
      ['vendor/zip.dll'],
      { selected: 'vendor/zip.dll' },
    ),
    solution: { files: { 'vendor/.gitignore': '# Rules for vendor\n!*.dll\n' } },
  },
  {
    id: 'tracked-files',
    title: 'Tracked files',
    goal: 'The rule is right, yet `secrets.json` is not ignored. Put that right.',
    hint: 'No rule helps here. Open the file’s menu in the tree and untick Tracked, as `git rm --cached` would.',
    takeaway: 'Ignore rules apply only to files that git does not track yet.',
    scenario: start(git('secrets.json\n'), ['secrets.json'], ['app.js'], {
      options: { tracked: ['secrets.json', 'app.js'] },
      selected: 'secrets.json',
    }),
    solution: { options: { tracked: ['app.js'] } },
  },
  {
    id: 'invisible-characters',
    title: 'Invisible characters',
    goal: 'These three rules look right, and none works. Repair them.',
    hint: 'Look for a leading space, a trailing tab, and a comment that is none.',
    takeaway: 'Git drops trailing spaces and nothing else, and `#` starts a comment only in column 1.',
    scenario: start(git(' *.tmp\n*.bak\t\n*.log # logs\n'), ['a.tmp', 'b.bak', 'c.log'], ['main.c'], {
      selected: 'a.tmp',
    }),
    solution: { files: git('*.tmp\n*.bak\n# logs\n*.log\n') },
  },
  {
    id: 'git-and-perforce',
    title: 'Git against Perforce',
    goal: 'This file was copied from git. Make Perforce treat it as git did.',
    hint: 'Perforce has no `[…]`, and only a leading slash anchors.',
    takeaway: 'The files look alike, but each tool reads them its own way. Compare shows where.',
    scenario: start(
      { '.p4ignore': '*.py[co]\ndocs/out\n' },
      ['run.pyc', 'run.pyo', 'docs/out/a.html'],
      ['run.py', 'lib/docs/out/b.md'],
      { dialect: 'p4', selected: 'lib/docs/out/b.md' },
    ),
    solution: { files: { '.p4ignore': '*.pyc\n*.pyo\n/docs/out\n' } },
  },
  {
    id: 'docker-root-only',
    title: 'Docker starts at the root',
    goal: 'Keep every `.env` out of the image.',
    hint: 'Every Docker pattern is anchored. `**/` means any depth.',
    takeaway: 'A `.gitignore` copied to `.dockerignore` ships every nested secret.',
    scenario: start({ '.dockerignore': '.env\n' }, ['.env', 'api/.env'], ['api/server.js'], {
      dialect: 'docker',
      selected: 'api/.env',
    }),
    solution: { files: { '.dockerignore': '**/.env\n' } },
  },
  {
    id: 'npm-files',
    title: 'npm’s files list',
    goal: 'The `.npmignore` names the tests, and npm packs them anyway. Leave them out.',
    hint: 'A `files` list replaces the root’s ignore file. An entry that starts with `!` takes files out again.',
    takeaway: 'With `files`, exclusions go in that list, or in an `.npmignore` further down.',
    scenario: start(
      { ...manifest('    "lib"'), '.npmignore': '*.test.js\n' },
      ['lib/core.test.js', 'notes.txt'],
      ['lib/core.js'],
      { dialect: 'npm', selected: 'lib/core.test.js' },
    ),
    solution: { files: manifest('    "lib",\n    "!**/*.test.js"') },
  },
];

export function solved({ scenario, solution }: Lesson, from = scenario): Scenario {
  const { dialect, expect, paths } = scenario;
  return {
    ...from,
    dialect,
    expect,
    paths,
    rulesOf: undefined,
    options: solution.options ?? scenario.options,
    files: { ...scenario.files, ...solution.files },
  };
}
