// The names that people ignore, as data. The first row that fits a path counts, so a row with a marker comes before a guess.

export type NameKind =
  | 'installed packages'
  | 'virtual environment'
  | 'build output'
  | 'cache'
  | 'editor'
  | 'system'
  | 'log or temporary'
  | 'secret'
  | 'history';

export interface Details {
  /** A marker: one of these is in the folder. Spaces part them. */
  inside?: string;
  /** A marker: one of these is next to it. A leading `*` stands for any start of a file's name. */
  beside?: string;
  /** Without a marker it is only a guess, since source has this name too. Other rows with a marker need it. */
  guess?: true;
  /** A project with one of these files gets the folder next to it, though it needs no marker. */
  madeFor?: string;
  /** It is often large, and is no input to a build. */
  large?: true;
  /** Many projects commit it on purpose. */
  vendored?: true;
  /** A file that belongs in the folder, for made-up trees. */
  sample?: string;
  /** A source file of the projects that have this name, for made-up trees. */
  source?: string;
}

/** The usual rule in git's syntax, and what the file is or the folder holds. */
export type Row = [rule: string, what: string, details?: Details];

const DOTNET = '*.csproj *.fsproj *.vbproj *.vcxproj *.sln';
const GRADLE = 'build.gradle build.gradle.kts settings.gradle settings.gradle.kts';
const PYTHON = 'setup.py pyproject.toml requirements.txt';
const UNITY = 'ProjectSettings/ Assets/';
const UNREAL = '*.uproject *.uplugin';
const ACTIVATE = 'bin/activate Scripts/activate';
const VENV = 'a Python virtual environment';

export const TABLE: Readonly<Record<NameKind, readonly Row[]>> = {
  'installed packages': [
    ['node_modules/', 'installed packages', { madeFor: 'package.json', sample: 'react/index.js' }],
    ['bower_components/', 'packages that Bower installed', { vendored: true, sample: 'jquery/jquery.js' }],
    ['jspm_packages/', 'packages that jspm installed', { vendored: true, sample: 'system.js' }],
    ['.pnpm-store/', 'packages that pnpm downloaded'],
    ['site-packages/', 'installed Python packages', { vendored: true, sample: 'six.py' }],
    ['__pypackages__/', 'installed Python packages', { sample: '3.12/lib/six.py' }],
    ['.eggs/', 'installed Python packages', { sample: 'six.egg' }],
    ['/vendor/', 'packages that Composer installed', { vendored: true, beside: 'composer.json' }],
    ['/vendor/', 'packages that Composer installed', { vendored: true, inside: 'autoload.php' }],
    ['vendor/', 'other people’s code', { guess: true, sample: 'autoload.php' }],
    ['/bundle/', 'gems that Bundler installed', { vendored: true, inside: 'ruby/' }],
    [
      'Pods/',
      'packages that CocoaPods installed',
      { vendored: true, beside: 'Podfile', guess: true, sample: 'Manifest.lock' },
    ],
    ['/deps/', 'packages that Mix installed', { beside: 'mix.exs' }],
    [
      '.terraform/',
      'the providers and modules that Terraform installed',
      { source: 'main.tf', sample: 'modules/modules.json' },
    ],
  ],
  'virtual environment': [
    ['.venv/', VENV, { madeFor: PYTHON, sample: 'pyvenv.cfg' }],
    ['venv/', VENV, { inside: 'pyvenv.cfg bin/ lib/ Lib/ Scripts/', guess: true, sample: 'pyvenv.cfg' }],
    ['env/', VENV, { inside: `pyvenv.cfg ${ACTIVATE}`, sample: 'pyvenv.cfg' }],
    ['.tox/', 'the virtual environments of tox', { sample: 'py312/pyvenv.cfg' }],
    ['.nox/', 'the virtual environments of Nox', { sample: 'tests/pyvenv.cfg' }],
    ['*/', VENV, { inside: 'pyvenv.cfg conda-meta/' }],
  ],
  'build output': [
    ['target/', 'what Cargo builds', { beside: 'Cargo.toml' }],
    ['target/', 'what Maven or sbt builds', { beside: 'pom.xml build.sbt' }],
    ['target/', 'build output', { guess: true, sample: 'debug/app' }],
    ['build/', 'what Gradle builds', { beside: GRADLE }],
    ['build/', 'what CMake builds', { inside: 'CMakeCache.txt CMakeFiles/' }],
    ['/build/', 'what Flutter or Dart builds', { beside: 'pubspec.yaml' }],
    ['build/', 'build output', { guess: true }],
    ['dist/', 'build output', { guess: true }],
    ['out/', 'build output', { guess: true }],
    ['bin/', 'built programs', { beside: DOTNET, guess: true, sample: 'app.exe' }],
    [
      'obj/',
      'the compiler’s working files',
      { source: 'src/Program.cs', beside: DOTNET, guess: true, sample: 'main.o' },
    ],
    ['Debug/', 'what Visual Studio builds', { source: 'src/Program.cs', beside: DOTNET, sample: 'app.exe' }],
    ['Release/', 'what Visual Studio builds', { beside: DOTNET, sample: 'app.exe' }],
    ['x64/', 'what Visual Studio builds', { beside: DOTNET, sample: 'Debug/app.exe' }],
    [
      '_build/',
      'build output',
      { beside: 'mix.exs conf.py dune-project', guess: true, sample: 'index.html' },
    ],
    ['_site/', 'a built website', { sample: 'index.html' }],
    ['.build/', 'what Swift builds', { beside: 'Package.swift', sample: 'debug.yaml' }],
    ['DerivedData/', 'what Xcode builds', { large: true, sample: 'info.plist' }],
    ['cmake-build-*/', 'what CMake builds', { sample: 'CMakeCache.txt' }],
    ['CMakeFiles/', 'the working files of CMake', { sample: 'Makefile.cmake' }],
    ['CMakeCache.txt', 'the settings that CMake found on one computer'],
    ['.cxx/', 'Android’s native build output', { sample: 'build.ninja' }],
    ['.next/', 'what Next.js builds', { large: true, sample: 'build-manifest.json' }],
    ['.nuxt/', 'what Nuxt builds'],
    ['.output/', 'what Nuxt or Nitro builds', { sample: 'nitro.json' }],
    ['.svelte-kit/', 'what SvelteKit builds', { sample: 'tsconfig.json' }],
    ['.docusaurus/', 'what Docusaurus builds', { sample: 'routes.js' }],
    ['*.egg-info/', 'facts about a built Python package', { sample: 'PKG-INFO' }],
    [
      'coverage/',
      'a test coverage report',
      { inside: 'lcov.info lcov-report/', guess: true, sample: 'lcov.info' },
    ],
    ['htmlcov/', 'a test coverage report', { sample: 'index.html' }],
    ['.nyc_output/', 'test coverage data', { sample: 'out.json' }],
    ['.coverage', 'test coverage data'],
    ['/Binaries/', 'what Unreal builds', { beside: UNREAL, sample: 'Win64/Game.dll' }],
    ['/Intermediate/', 'the working files of Unreal', { beside: UNREAL, sample: 'CachedAssetRegistry.bin' }],
    ['/Builds/', 'what Unity builds', { beside: UNITY, sample: 'Game.exe' }],
    ['*.class', 'compiled Java', { source: 'src/App.java' }],
    ['*.o', 'compiled code', { source: 'src/main.cpp' }],
    ['*.pdb', 'a compiler’s data for debugging', { guess: true }],
    ['*.exe', 'a built program', { guess: true }],
    ['*.dll', 'a built library', { guess: true }],
    ['*.so', 'a built library', { guess: true }],
    ['*.apk', 'a built Android app'],
    ['*.ipa', 'a built iOS app'],
    ['*.aux', 'a working file of LaTeX', { source: 'paper.tex', beside: '*.tex', guess: true }],
    ['*.toc', 'a working file of LaTeX', { beside: '*.tex' }],
    ['*.fls', 'a working file of LaTeX'],
    ['*.fdb_latexmk', 'a working file of LaTeX'],
    ['*.synctex.gz', 'a working file of LaTeX'],
  ],
  cache: [
    [
      '__pycache__/',
      'compiled Python',
      { source: 'src/app.py', madeFor: PYTHON, sample: 'main.cpython-312.pyc' },
    ],
    ['*.pyc', 'compiled Python', { source: 'src/app.py' }],
    ['*.pyo', 'compiled Python'],
    ['.pytest_cache/', 'the cache of pytest', { sample: 'CACHEDIR.TAG' }],
    ['.mypy_cache/', 'the cache of mypy', { sample: 'CACHEDIR.TAG' }],
    ['.ruff_cache/', 'the cache of Ruff', { sample: 'CACHEDIR.TAG' }],
    ['.ipynb_checkpoints/', 'Jupyter’s copies of notebooks', { sample: 'notes-checkpoint.ipynb' }],
    [
      '.gradle/',
      'the cache of Gradle',
      { source: 'src/App.kt', large: true, madeFor: GRADLE, sample: 'file-system.probe' },
    ],
    ['.dart_tool/', 'the working files of Dart', { source: 'lib/main.dart', sample: 'package_config.json' }],
    ['.npm/', 'the cache of npm'],
    ['.parcel-cache/', 'the cache of Parcel'],
    ['.sass-cache/', 'the cache of Sass'],
    ['.turbo/', 'the cache of Turborepo'],
    ['.angular/', 'the cache of Angular'],
    ['.vagrant/', 'Vagrant’s data for one computer'],
    ['.bundle/', 'Bundler’s settings for one computer', { sample: 'config', source: 'app/main.rb' }],
    ['.expo/', 'Expo’s settings for one computer', { sample: 'devices.json' }],
    ['.eslintcache', 'the cache of ESLint'],
    ['*.tsbuildinfo', 'the cache of TypeScript'],
    ['.phpunit.result.cache', 'the cache of PHPUnit', { source: 'src/index.php' }],
    ['.godot/', 'the cache of Godot', { source: 'player.gd', sample: 'uid_cache.bin' }],
    ['.import/', 'the cache of Godot', { beside: 'project.godot' }],
    [
      '/Library/',
      'Unity’s cache of imported assets',
      { source: 'Assets/Player.cs', large: true, beside: UNITY, sample: 'ArtifactDB' },
    ],
    ['/DerivedDataCache/', 'the cache of Unreal', { large: true }],
    ['.cache/', 'a cache'],
    ['cache/', 'a cache', { guess: true }],
  ],
  editor: [
    ['.idea/', 'the settings of a JetBrains editor', { sample: 'workspace.xml' }],
    ['*.iml', 'a module file of a JetBrains editor'],
    ['.vscode/', 'the settings of VS Code', { sample: 'settings.json' }],
    ['.vs/', 'Visual Studio’s data for one user', { sample: 'slnx.sqlite' }],
    ['*.suo', 'Visual Studio’s data for one user'],
    ['*.user', 'Visual Studio’s settings for one user', { beside: DOTNET, guess: true }],
    [
      'xcuserdata/',
      'Xcode’s settings for one user',
      { source: 'Sources/App.swift', sample: 'xcschememanagement.plist' },
    ],
    ['.settings/', 'the settings of Eclipse', { sample: 'org.eclipse.jdt.core.prefs' }],
    ['.classpath', 'a project file of Eclipse'],
    ['.project', 'a project file of Eclipse'],
    ['/UserSettings/', 'Unity’s settings for one user', { beside: UNITY, sample: 'Search.settings' }],
    ['local.properties', 'Android’s settings for one computer', { beside: GRADLE, guess: true }],
    ['*.sublime-workspace', 'Sublime Text’s data for one user'],
    ['go.work', 'Go’s workspace for one computer', { guess: true, source: 'main.go' }],
    ['.Rhistory', 'a list of the commands that were typed in R'],
    ['.Rproj.user/', 'RStudio’s data for one user'],
    ['*.rs.bk', 'a backup that rustfmt made', { source: 'src/main.rs' }],
    ['*.swp', 'a swap file of Vim'],
    ['*~', 'an editor’s backup'],
  ],
  system: [
    ['.DS_Store', 'a file in which macOS remembers how a folder looks'],
    ['._*', 'extra data that macOS stores about a file'],
    ['__MACOSX/', 'extra data that macOS puts in a zip file', { sample: '._notes.txt' }],
    ['Thumbs.db', 'a cache of small pictures that Windows makes'],
    ['desktop.ini', 'a file in which Windows remembers how a folder looks'],
  ],
  'log or temporary': [
    ['*.log', 'a log'],
    ['/Logs/', 'the logs of Unity', { beside: UNITY }],
    ['/Temp/', 'the temporary files of Unity', { beside: UNITY, sample: 'UnityLockfile' }],
    ['/Saved/', 'the logs and automatic saves of Unreal', { beside: UNREAL, sample: 'Logs/Game.log' }],
    ['logs/', 'logs', { guess: true, sample: 'debug.log' }],
    ['log/', 'logs', { guess: true, sample: 'debug.log' }],
    ['tmp/', 'temporary files', { guess: true }],
    ['temp/', 'temporary files', { guess: true }],
    ['*.tmp', 'a temporary file'],
    ['*.bak', 'a backup'],
    ['*.orig', 'a copy that a merge left behind'],
    ['*.pid', 'the number of a running program'],
    ['~$*', 'a lock file of Microsoft Office'],
  ],
  secret: [
    ['.env', 'a file of settings that often has passwords'],
    ['.env*', 'a file of settings that often has passwords'],
    ['*.env', 'a file of settings that often has passwords'],
    ['*.tfstate*', 'the state of Terraform, with its passwords'],
    ['*.tfvars', 'a file of Terraform values that has passwords', { guess: true }],
    ['*.tfplan', 'a plan of Terraform, with its passwords'],
    ['*.pem', 'a private key', { guess: true }],
    ['*.key', 'a private key', { guess: true }],
    ['*.p8', 'a private key', { guess: true }],
    ['*.p12', 'a store of private keys'],
    ['*.pfx', 'a store of private keys'],
    ['*.ppk', 'a private key'],
    ['*.jks', 'a store of private keys'],
    ['*.keystore', 'a store of private keys'],
    ['*.kubeconfig', 'a login for Kubernetes'],
    ['.aws/', 'logins for AWS', { inside: 'credentials', guess: true, sample: 'credentials' }],
    ['.ssh/', 'keys for SSH', { sample: 'id_ed25519' }],
    ['.kube/', 'logins for Kubernetes', { inside: 'config', guess: true, sample: 'config' }],
    ['.gnupg/', 'keys for GnuPG', { sample: 'secring.gpg' }],
    ['.secrets/', 'secrets', { sample: 'token.txt' }],
  ],
  history: [['.git/', 'the history of a git repository', { large: true, sample: 'HEAD' }]],
};
