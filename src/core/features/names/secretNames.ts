// No file is searched for secrets, so a secret is known by its path.

import { isInDependency, nameOf } from '../../engine/scenario/paths';

function anyOf(...patterns: RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'), 'i');
}

const KEY = /\.(pem|key|p8|p12|pfx|ppk|jks|keystore)$|^id_(rsa|dsa|ecdsa|ed25519)([_-][\w-]+)?$/i;

/** Settings that hold passwords, unless the team has chosen to commit them. */
const SETTINGS = anyOf(
  /^\.env(rc)?(?![a-z])|\.env$|^\.dev\.vars$/,
  /\.tfvars(\.json)?$/,
  /^local[._]settings\.(json|py|php)$|^settings[._]local\.(py|php|ya?ml)$|^wp-config\.php$/,
  /^(local|application-(local|secrets?))\.properties$|^application-(local|secrets?)\.ya?ml$/,
  /^appsettings\.(.+\.)?(local|secrets?)\.json$/,
);

const OFTEN_SHARED = anyOf(
  /^\.npmrc$|^(gradle|sentry)\.properties$|^auth\.json$|^database\.ya?ml$|^secrets?\.(py|h)$/,
  /^appsettings\..+\.json$|^(config|parameters)\.local\.\w+$/,
);

const SECRET = anyOf(
  KEY,
  SETTINGS,
  OFTEN_SHARED,
  /^\.?(git-|application_default_)?credentials(\.(json|ya?ml|toml|ini|xml|csv|txt))?$/,
  /^\.?secrets?\.(json|ya?ml|toml|properties|xcconfig)$|\.secret\.exs$/,
  /^(client[_-]?secret|service[_-]?account|.*firebase-adminsdk).*\.json$/,
  /^[._](netrc|pypirc|pgpass|htpasswd|terraformrc|s3cfg|sentryclirc|my\.cnf|vault[_-](token|pass\w*)(\.txt)?)$/,
  /\.tfstate(\.(\d+\.)?backup)?$|\.(tfplan|kdbx|ovpn|publishsettings)$|^secring\.gpg$/,
  /^kubeconfig([_-][\w-]+)?(\.ya?ml)?$|\.kubeconfig$/,
  /^(key|keystore|signing|release-signing)\.properties$/,
);

/** Plain names that their folder gives away. */
const SECRET_PLACE =
  /(^|\/)(\.kube\/config|\.docker\/config\.json|\.?secrets\/[\w-]*(password|token|key|secret)(\.txt)?)$/i;

const EXAMPLE = /(^|[._-])(examples?|samples?|templates?|tmpl|tpl|dist|defaults?|schema)([._-]|$)/i;
/** `example.com.key` is a site's key, and no example of one. */
const NEVER_AN_EXAMPLE = /\.(pem|key|tfstate)$|^application_default_/i;
const HARMLESS = anyOf(
  /(^|[._/-])(pub|public([_-]?key)?|pubkey)\.(pem|key)$|(^|\/)debug\.keystore$/,
  // The key by which a package manager checks signatures is a public one.
  /^(?!.*(?:priv|secret)).*[._/-](gpg|pgp)\.key$/,
  // Beside a certificate, a `.key` of the same name is its private half.
  /(^|[._/-])(ca|ca-bundle|cacerts?|certs?|certificates?|crt|csr|crl|chain|fullchain|dhparams?)\.pem$/,
  // Source, documents and what is encrypted.
  /(^|\/)\.env[^/]*\.([cm]?[jt]sx?|py|rb|go|md|enc|encrypted|gpg|age|vault)$/,
  /(^|\/)templates\/([^/]+\/)*secrets?\.ya?ml$/,
);

const SETTINGS_FORMAT =
  /\.(ya?ml|toml|properties|xcconfig|exs)$|^\.?secrets?\.json$|^\.(htpasswd|sentryclirc)$/i;
const TEST_FOLDER = anyOf(
  /(^|[/._-])(test(s|ing|data|suite|cases|certs|files|resources)?|specs?|e2e|fixtures?|mocks?|examples?|samples?|demos?)(__)?\//,
  /(^|\/)tests?[_-][\w-]+\//,
);

/** Takes a path, or just a name. */
export function looksSecret(path: string): boolean {
  const name = nameOf(path);
  if (!SECRET.test(name)) return SECRET_PLACE.test(path);
  return !HARMLESS.test(path) && (NEVER_AN_EXAMPLE.test(name) || !EXAMPLE.test(name));
}

/** Most of these files hold only settings. So one counts as a secret only if git's rules ignore it. */
export function isOftenShared(name: string): boolean {
  return OFTEN_SHARED.test(name);
}

/** Projects commit these on purpose, with harmless values. Nobody does so with a key or a state file. */
export function mayBeDefaults(name: string): boolean {
  return SETTINGS.test(name) || (SETTINGS_FORMAT.test(name) && !/credentials|kubeconfig/i.test(name));
}

/** Whether a folder on the way holds tests or examples, as `tests/`, `e2e-tests/` and `testdata/` do. */
export function isAmongTests(path: string): boolean {
  return TEST_FOLDER.test(path);
}

/** Projects commit a key for a server on the developer's own machine, and name it so. */
export function isForDevelopment(name: string): boolean {
  return KEY.test(name) && /(^|[._-])(dev|development|localhost|self-?signed)[._-]/i.test(name);
}

export function isForTests(path: string): boolean {
  return KEY.test(nameOf(path))
    ? isAmongTests(path) || /(^|[._-])(test(s|ing)?|dummy|fake|mock|snakeoil)[._-]/i.test(nameOf(path))
    : /(^|\/)\.env\.(test|testing|ci)$/.test(path);
}

/** Other people's packages, whose keys are for their own tests. */
export function isInstalled(path: string): boolean {
  return (
    isInDependency(path) ||
    /(^|\/)(vendor\/[^/]+\/[^/]+|gems\/[^/]+-\d[^/]*|Pods|\.terraform\/(modules|providers)|\.(m2|gradle|pub-cache|pnpm-store)|\.cargo\/registry|pkg\/mod)\//.test(
      path,
    )
  );
}
