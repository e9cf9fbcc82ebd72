import { EACH_PATH_ALONE } from '../../engine/descent/usual';
import { isIgnored, overrule, ruleOf, winnerOf } from '../../engine/evaluate/verdict';
import type { Dialect, Outcome, Rulebook } from '../../engine/model/dialect';
import { switchOption } from '../../engine/model/info';
import { fileLayer } from '../../engine/model/layer';
import { Automaton } from '../../engine/pattern/automaton';
import { spellPlain, type Shape } from '../../engine/pattern/spell';
import { FILE, SLASH } from '../../engine/pattern/tokens';
import type { Task } from '../../engine/runtime/task';
import type { Files } from '../../engine/scenario/types';
import { insertLines } from '../../engine/text/edit';
import { ROOT } from '../../engine/tree/tree';
import { placerFor } from './destination';
import { guide } from './guide';
import { info, VIEW_FILE } from './info';
import { mappingOf, parseView } from './parse';

/** Finds the last line that claims a place in the workspace. Overlays claim none. */
function claimsOf({ rules, matching }: Rulebook): Automaton {
  const rightSides = rules.map((rule) => {
    const mapping = mappingOf(rule);
    const claims = mapping && mapping.sign !== '+';
    return {
      patterns: claims
        ? [{ atoms: [SLASH, SLASH, ...mapping.right.atoms], anchored: true, targets: FILE }]
        : [],
    };
  });
  return new Automaton(rightSides, matching);
}

const FILES_PER_PAUSE = 4096;

function* placeFiles(outcome: Outcome): Task<void> {
  const { book, tree, destinations } = outcome;
  const claims = claimsOf(book);
  const destinationOf = placerFor(outcome);
  const hasOverlays = book.rules.some((rule) => mappingOf(rule)?.sign === '+');
  const occupants = new Map<string, number>();
  const displace = (node: number, by: number, label: string, how: string): void => {
    const reason = `Line ${ruleOf(outcome, node)?.line} would put it at ${destinations.get(node)}, but line ${book.rules[by]?.line} ${how}.`;
    overrule(outcome, node, true, { label, reason });
    outcome.winners[node] = by;
    destinations.delete(node);
  };

  for (const node of tree.files()) {
    if (node % FILES_PER_PAUSE === 0) yield node / tree.size;
    const rule = ruleOf(outcome, node);
    const mapping = rule?.keeps ? mappingOf(rule) : undefined;
    if (!mapping) continue;
    const destination = destinationOf(mapping, node);
    destinations.set(node, destination);
    const winner = winnerOf(outcome, node);
    const claim = claims.readText(claims.start, destination).fileRule;
    const rival = hasOverlays ? occupants.get(destination) : undefined;
    if (claim > winner)
      displace(
        node,
        claim,
        'conflict',
        'maps to the same place and wins, even if it has no file to put there',
      );
    else if (!hasOverlays) continue;
    else if (rival === undefined || winnerOf(outcome, rival) === winner) occupants.set(destination, node);
    else {
      const [lower, upper] = winnerOf(outcome, rival) < winner ? [rival, node] : [node, rival];
      displace(lower, winnerOf(outcome, upper), 'overlaid', `puts //${tree.path(upper)} there instead`);
      occupants.set(destination, upper);
    }
  }
  for (const file of destinations.keys()) {
    for (let node = tree.parent(file); node > ROOT && isIgnored(outcome, node); node = tree.parent(node))
      outcome.ignored[node] = 0;
  }
}

/** A view has no escapes in file names, and a line cannot start at any depth. */
function spell({ atoms, anchored, foldersOnly }: Shape): string[] {
  return anchored
    ? spellPlain(atoms, /\*|\.\.\.|%%\d|["@#]/).map((path) => path + (foldersOnly ? '/...' : ''))
    : [];
}

function add(book: Rulebook, paths: string[], { keeps }: Shape): Files | undefined {
  const last = book.rules.at(-1);
  const [file, read] = [...book.read][0] ?? [VIEW_FILE];
  const [client] = mappingOf(last)?.right.atoms ?? [];
  const quoted = (side: string): string => (/\s/.test(side) ? `"${side}"` : side);
  const indent = /^View:/m.test(read?.text ?? '') ? '\t' : '';
  const lines = paths.map((path) => {
    const right = `//${client?.kind === 'text' ? client.text : 'ws'}/${path.slice(path.indexOf('/') + 1)}`;
    return `${indent}${quoted(`${keeps ? '' : '-'}//${path}`)} ${quoted(right)}`;
  });
  return { [file]: insertLines(read?.text ?? '', last ? last.line + 1 : Infinity, lines) };
}

export const dialect: Dialect = {
  info,
  descent: EACH_PATH_ALONE,
  precedence: 'the last line whose left side matches wins',
  plan: (project) => ({
    layers: [fileLayer(project.parse(VIEW_FILE, parseView))],
    matching: { unit: 'byte', ignoreCase: switchOption(project.options, 'ignoreCase') },
    ignoresUnmatched: true,
    adjust: placeFiles,
  }),
  needsWholeTree: true,
  writer: { spell, add },
  commands: [],
  guide,
};
