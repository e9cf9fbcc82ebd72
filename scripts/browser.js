// Finds or installs a Chromium, then runs the given command with its path in CHROMIUM_PATH.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { onPath } from './onPath.js';

const VARIABLES = ['CHROMIUM_PATH', 'CHROME_PATH', 'CHROME_BIN', 'PLAYWRIGHT_CHROMIUM_EXECUTABLE_PATH'];
const NAMES = [
  // It has no toolbar or profile to keep up, so the tests take less time.
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

function run(command, args, options = {}) {
  return spawnSync(command, args, { stdio: 'inherit', shell: process.platform === 'win32', ...options })
    .status;
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

function named() {
  const variable = VARIABLES.find((name) => process.env[name]);
  if (!variable) return undefined;
  const value = process.env[variable];
  return (
    (existsSync(value) ? value : onPath([value])) ?? fail(`${variable} names ${value}, which does not exist.`)
  );
}

function downloaded() {
  if (!existsSync(chromium.executablePath()))
    run('playwright', ['install', '--no-shell', 'chromium'], { timeout: 300_000 });
  return [chromium.executablePath()].find(existsSync);
}

function fromDebian() {
  if (process.getuid?.() !== 0 || !onPath(['apt-get'])) return undefined;
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  const packages = ['chromium-headless-shell', 'fonts-dejavu-core'];
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages], { env });
  return onPath(NAMES);
}

const browser =
  named() ??
  onPath(NAMES) ??
  downloaded() ??
  fromDebian() ??
  fail(
    'No browser was found or could be installed. Install Chromium or Chrome, and put it on PATH or set CHROMIUM_PATH to it.',
  );
const [command, ...args] = process.argv.slice(2);
process.exit(run(command, args, { env: { ...process.env, CHROMIUM_PATH: browser } }) ?? 1);
