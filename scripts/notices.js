// Writes the licences of whatever a build bundles into one text file beside it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

const NOTICE_FILE = /^(licen[cs]e|copying|notice|third-?party-?notices)/i;
const PACKAGE_FOLDER = /[^\0]*node_modules\/(@[^/]+\/)?[^/]+/;
const RULE = `\n\n${'='.repeat(80)}\n\n`;

/** Shared, because the workers and the embed are builds of their own inside the app's. */
const bundled = new Set();

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && !license) throw new Error(`${name} is bundled, but names no licence.`);
  const credit = `Its package holds no licence text.${author ? ` It is by ${author.name ?? author}.` : ''}`;
  return [`${name} ${version} (${license})`, ...(texts.length > 0 ? texts : [credit])].join('\n\n');
}

export function noteBundled() {
  return {
    name: 'note-bundled',
    renderChunk(_, { moduleIds }) {
      for (const id of moduleIds) {
        const folder = PACKAGE_FOLDER.exec(id)?.[0];
        if (folder) bundled.add(folder);
      }
    },
  };
}

/** `unseen` names packages whose code ships without passing through the bundler as theirs. */
export function writeNotices(unseen = []) {
  return {
    ...noteBundled(),
    name: 'write-notices',
    generateBundle: {
      order: 'post',
      handler() {
        const folders = [...bundled, ...unseen.map((name) => join('node_modules', name))];
        const notices = [...new Set(folders.map(noticeOf))].sort();
        const own = `Ignore Playground\n\n${readFileSync('LICENSE', 'utf8')}\nIt includes the software below.`;
        // Hosts send a .txt with no charset, so the mark tells a browser that it is UTF-8.
        this.emitFile({
          type: 'asset',
          fileName: 'licences.txt',
          source: `\uFEFF${[own, ...notices].join(RULE)}\n`,
        });
      },
    },
  };
}
