import { examplesOf, type ProblemEntries } from '../../engine/model/problemEntry';

const example = examplesOf('npm', '.npmignore');

export const problems = {
  'incomplete-package': {
    title: 'package.json needs a name and a version',
    explanation: '“npm pack” does not make a package without both. Add “name” and “version” to package.json.',
    example: example({ 'package.json': '{ "files": ["dist"] }\n' }, [
      'package.json',
      'dist/app.js',
      'src/app.js',
    ]),
    repair: ['{ ', '{ "name": "app", "version": "1.0.0", '],
  },
  'npm-versions-differ': {
    title: 'npm 11 and npm 12 pack different files',
    explanation:
      'npm 12 reads each line of “files” from the top folder, lets an ignore file further down beat it, and never packs a few more files. Start a line with “**/” for any depth, or with “/” for the top folder. Both versions read those alike.',
    example: example(
      { 'package.json': '{ "name": "app", "version": "1.0.0", "files": ["lib", "!*.test.js"] }\n' },
      ['lib/core.js', 'lib/core.test.js'],
    ),
    repair: ['!*', '!**/*'],
  },
  'not-bundled': {
    title: 'A dependency is not bundled',
    explanation:
      'npm bundles a package only if it is in “dependencies” and not in “devDependencies”. Move it to “dependencies”, or take it off the list to bundle.',
    example: example(
      { 'package.json': '{ "name": "app", "version": "1.0.0", "bundleDependencies": ["ms"] }\n' },
      ['node_modules/ms/index.js', 'index.js'],
    ),
    repair: ['"bundleD', '"dependencies": { "ms": "2" }, "bundleD'],
  },
  'braces-lose-anchor': {
    title: 'Braces make a path match at any depth',
    explanation:
      'When braces hold both a plain name and a path, npm also tries the path on the name of every folder. It can then ignore more than you meant. Write each choice on its own line.',
    example: example('{/build,tmp}\n', ['src/build/app.js', 'build/app.js', 'src/app.js']),
    repair: ['{/build,tmp}', '/build\ntmp'],
  },
  'too-many-expansions': {
    title: 'Braces make too many patterns',
    explanation:
      'These braces stand for more patterns than the playground can hold, so the results here are without this rule. Use a wildcard in their place.',
    example: example('page{1..100000}.html\n', ['page1.html', 'index.html']),
    repair: ['{1..100000}', '*'],
  },
} satisfies ProblemEntries;
