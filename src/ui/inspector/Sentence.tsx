import type { ReactElement } from 'react';
import type { Phrase } from '../../core/workspace/explain/phrase';
import { BUILT_IN, lineName } from '../../core/engine/model/rule';
import { useSnapshot } from '../../state/results';
import { ruleKey, type Why } from '../../worker/protocol';
import { Prose } from '../kit/Prose';
import { RuleChip, RuleLink } from '../kit/RuleLink';
import { Verbatim } from '../kit/Verbatim';

/** Without `hues` its rules are not those in the editor, so they have no colour and lead nowhere. */
export function Sentence({ phrase, hues }: { phrase: Phrase; hues?: Why['hues'] }): ReactElement {
  // With one rule file, "line 3" says enough.
  const onlyFile = useSnapshot(({ tabs }) => (tabs.length === 1 ? tabs[0]?.name : undefined));
  return (
    <p className="sentence">
      {phrase.map((part, i) => {
        if (typeof part === 'string') return <Prose key={i} text={part} />;
        if ('code' in part) {
          return (
            <code key={i}>
              <Verbatim text={part.code} />
            </code>
          );
        }
        const previous = phrase[i - 1];
        const name = part.file === BUILT_IN ? 'the built-in rule' : lineName(part, onlyFile);
        const startsSentence = typeof previous === 'string' && previous.endsWith('. ');
        const words = startsSentence ? name.charAt(0).toUpperCase() + name.slice(1) : name;
        if (!hues) {
          return (
            <span key={i}>
              {words} <RuleChip text={part.text} hue={undefined} />
            </span>
          );
        }
        return <RuleLink key={i} rule={part} hue={hues[ruleKey(part)]} before={words} />;
      })}
    </p>
  );
}
