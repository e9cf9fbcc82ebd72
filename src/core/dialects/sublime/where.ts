import type { Source } from '../../engine/model/dialect';
import type { Problem } from '../../engine/model/problem';
import {
  emptyParse,
  makeRule,
  partOf,
  type ParsedFile,
  type Rule,
  type Snippet,
} from '../../engine/model/rule';
import { ANY, FILE, FILE_OR_FOLDER, literal, marker, SLASH } from '../../engine/pattern/tokens';
import { cleanPath } from '../../engine/scenario/paths';
import { ruleForUnlisted } from '../shared/ruleFiles/allowList';
import { linesOf, trim } from '../shared/ruleFiles/lines';
import { notModelled } from '../shared/mistakes/notModelled';
import { unmodelledPaths } from './checks';
import { PROJECT_ROOT } from './info';
import { parsePattern } from './rule';

function parsePlace(entry: Snippet): Rule {
  const path = cleanPath(/^\/[^/]/.test(entry.text) ? entry.text : PROJECT_ROOT + entry.text);
  return makeRule(entry, {
    keeps: true,
    anchored: true,
    tokens: [marker(0, entry.text.length, 'a place to search')],
    patterns: [literal(path), [...literal(path), SLASH, ANY]].map((atoms) => ({
      atoms,
      anchored: true,
      targets: FILE,
    })),
  });
}

/** A file is searched if it is in one of the places, matches one of the patterns, and matches no `-pattern`. */
export function parseWhere(source: Source): ParsedFile {
  const places: Rule[] = [];
  const wanted: Rule[] = [];
  const unwanted: Rule[] = [];
  const problems: Problem[] = [];
  let searchesProject = false;
  for (const line of linesOf(source, true)) {
    for (const match of line.text.matchAll(/[^,]+/g)) {
      const entry = trim(partOf(line, match.index, match.index + match[0].length));
      if (entry.text === '') continue;
      if (/^<(?!(open folders|project|project filters)>).*>$/.test(entry.text))
        problems.push(
          notModelled(
            entry,
            'This depends on what is open in the editor. The playground treats it as the whole project.',
          ),
        );
      if (/^<.*>$/.test(entry.text)) searchesProject = true;
      else if (entry.text.startsWith('-')) unwanted.push(parsePattern(entry, FILE_OR_FOLDER, false, 1));
      else if (/[*?]/.test(entry.text)) wanted.push(parsePattern(entry, FILE, true));
      else places.push(parsePlace(entry));
    }
  }
  const limitTo = (allowed: Rule[], about: string): Rule[] =>
    allowed[0] ? [ruleForUnlisted(allowed[0], allowed, FILE, about)] : [];
  const limits = [
    ...limitTo(searchesProject ? [] : places, 'Only the places that Where names are searched.'),
    ...limitTo(wanted, 'Only files that match a pattern in Where are searched.'),
  ];
  const rules = [...places, ...wanted, ...limits, ...unwanted];
  return { ...emptyParse(), rules, problems: [...problems, ...unmodelledPaths(rules)] };
}
