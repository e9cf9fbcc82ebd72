/** One word for a POSIX shell, whatever the text holds. */
export function shellWord(text: string): string {
  return /^[\w./@%+:,-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

/** A relative path for commands that have no `--` and would take a leading dash for a flag. */
export function shellPath(path: string): string {
  return shellWord(path.startsWith('-') ? `./${path}` : path);
}

/** A line of a script that tells its user something, apart from its results. */
export function shellNotice(text: string): string {
  return `printf '%s\\n' ${shellWord(text)} >&2`;
}

const WORDS = /(?:'[^']*'|\\')+|[\w./@%+:,-]+| &&/g;
/** PowerShell reads these as a variable, a list, or a flag with a value. */
const UNSAFE_IF_BARE = /^@|,|^-.*[./:]/;

function powerShellWord(word: string): string {
  // The PowerShell that comes with Windows has no `&&`.
  if (word === ' &&') return ';';
  if (!word.includes("'") && !UNSAFE_IF_BARE.test(word)) return word;
  const text = word.replace(/'([^']*)'|\\(')/g, '$1$2');
  // A curly quote ends a string there too.
  return `'${text.replace(/['‘’‚‛]/g, '$&$&')}'`;
}

/** A command that was made with `shellWord`, as PowerShell needs it. Undefined if it is the same, or has syntax such as a pipe. */
export function inPowerShell(command: string): string | undefined {
  if (/[^ ;]/.test(command.replace(WORDS, ''))) return undefined;
  // On Windows, `mv` is Move-Item, which has other flags and never overwrites.
  const form = command.replace(WORDS, powerShellWord).replace(/^mv -i --/, 'Move-Item -LiteralPath');
  return form === command ? undefined : form;
}
