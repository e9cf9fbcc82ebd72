import { defineConfig } from '@playwright/test';

const LONG = /(package|firefox)\.spec/;

/** Chromium reads only the last such list, so this repeats what the tests need of Playwright's own. */
const DISABLED_FEATURES = [
  // These call Google's hosts.
  'AimEnabled,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,OptimizationHints,PreconnectToSearch',
  // These change how pages load, or how the browser closes.
  'AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable,HttpsUpgrades,PaintHolding,ThirdPartyStoragePartitioning',
  // Each window would load pages of its own for its toolbar, which costs a sixth of the run.
  'InitialWebUI,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,WebUIReloadButton',
  'WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,WebUIOmniboxPopup',
];

export default defineConfig({
  testDir: 'e2e',
  fullyParallel: true,
  forbidOnly: true,
  retries: 0,
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Some tests write odd names, which the CLI's tests would meet when they read this repository.
  preserveOutput: 'failures-only',
  reporter: 'list',
  projects: [
    // The longest start first, so that no core is idle at the end.
    { name: 'long', testMatch: LONG },
    { name: 'short', testIgnore: LONG },
  ],
  use: {
    viewport: { width: 1440, height: 900 },
    actionTimeout: 15_000,
    permissions: ['clipboard-read', 'clipboard-write'],
    serviceWorkers: 'block',
    launchOptions: {
      executablePath: process.env.CHROMIUM_PATH,
      args: [
        '--disable-gpu',
        '--disable-software-rasterizer',
        '--disable-quic',
        '--disable-sync',
        `--disable-features=${DISABLED_FEATURES.join(',')}`,
        '--disable-component-update',
      ],
    },
  },
});
