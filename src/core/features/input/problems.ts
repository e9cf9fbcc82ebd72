import type { ProblemEntries } from '../../engine/model/problemEntry';

export const problems = {
  'unread-path': {
    title: 'Some paths could not be read',
    explanation:
      'A folder could not be listed, or a path is too long or too deep, so those files are missing from the tree. Check their names and permissions, and open the folder again.',
    example: { script: "mkdir -p $(yes deep | head -257 | tr '\\n' /); touch app.js" },
  },
  'git-unavailable': {
    title: 'git could not read the repository',
    explanation:
      'Without git, the tracked files and the settings are unknown, so some results may be wrong. Run “git status” in the folder, and repair what it reports.',
    example: { script: "git init -q; echo '[broken' > .git/config; touch .gitignore" },
  },
  'skip-worktree': {
    title: 'skip-worktree hides your edits to a file',
    explanation:
      'git does not show or commit your edits to this file. The mark is meant for sparse checkouts, and a pull that changes the file can stop with an error. Turn it off with “git update-index --no-skip-worktree”. To keep your own settings out of git, commit a template and ignore your copy.',
    example: { script: 'git init -q; touch app.cfg; git add .; git update-index --skip-worktree app.cfg' },
  },
  'assume-unchanged': {
    title: 'assume-unchanged hides your edits to a file',
    explanation:
      'git does not show or commit your edits to this file. The mark is meant for slow disks, and a pull that changes the file can stop with an error. Turn it off with “git update-index --no-assume-unchanged”. To keep your own settings out of git, commit a template and ignore your copy.',
    example: { script: 'git init -q; touch app.cfg; git add .; git update-index --assume-unchanged app.cfg' },
  },
  'unusable-file': {
    title: 'A folder is in the place of a rule file',
    explanation:
      'git stops with an error when core.excludesFile or .git/info/exclude is a folder. Put a file there, or correct the setting.',
    example: { script: 'git init -q; mkdir rules; git config core.excludesFile rules; touch .gitignore' },
  },
  'neutral-location': {
    title: 'The folders above the project have other names here',
    explanation:
      'A shared link should not give away the names of your folders, so the playground replaced them. The results are the same. Set the real location before you write a rule that names one of them.',
    example: {
      script: "git init -q; echo '*.log' > .gitignore; mkdir -p clients/acme; touch clients/acme/debug.log",
      folder: 'clients/acme',
      reader: 'server',
    },
  },
  'assumed-syntax': {
    title: 'The file is read with git’s syntax',
    explanation:
      'The playground does not know the tool that reads this ignore file. Most tools use git’s syntax, so it assumes that this one does. Check the tool’s manual for differences, and for files that it always ignores.',
    example: { script: "echo 'dist/' > .prettierignore", file: '.prettierignore' },
  },
  'unseen-paths': {
    title: 'A browser cannot see everything in a folder',
    explanation:
      'A browser does not show symbolic links, tracked files or your global rules, so some results may differ. Safari also hides every name that starts with a dot. Open the folder with the command line to include them.',
    example: { script: 'touch app.js; ln -s app.js link.js', reader: 'browser' },
  },
  'unseen-rules': {
    title: 'A browser cannot see the rules above the folder',
    explanation:
      'This folder has no .git, so it may be part of a larger project whose rules also apply. Open the top folder of that project.',
    example: {
      script: "git init -q; echo '*.log' > .gitignore; mkdir web; touch web/debug.log",
      folder: 'web',
      reader: 'browser',
    },
  },
} satisfies ProblemEntries;
