import { useEffect, useRef } from 'react';
import { ask, fetchRowIndex } from '../../state/engine';
import { openFoldersAbove } from '../../state/folding';
import { attempt } from '../../state/notices';
import { useScreen, type LineRef } from '../../state/screen';
import { currentScenario, useWork } from '../../state/work';
import { IS_EMBED } from '../kit/embedded';

/** A caret that only passes over a rule opens no folders. */
const REST_MS = 200;

/** Shows the first paths of the rule that the caret comes to rest on, unless an edit took it there. */
export function useRuleInView(scrollToRow: (index: number) => void): void {
  const scroll = useRef(scrollToRow);
  useEffect(() => {
    scroll.current = scrollToRow;
  }, [scrollToRow]);

  useEffect(() => {
    if (IS_EMBED) return;
    let { files } = currentScenario();
    let resting: ReturnType<typeof setTimeout> | undefined;

    async function show(rule: LineRef): Promise<void> {
      const started = resting;
      const paths = await ask((queries) => queries.firstPathsOf(rule.file, rule.line));
      if (resting !== started) return;
      openFoldersAbove(...paths);
      const rows = await Promise.all(paths.map(fetchRowIndex));
      // The first comes last, so that it is in view even if they do not all fit.
      for (const row of rows.reverse()) if (row >= 0 && resting === started) scroll.current(row);
    }

    function awaitRest(): void {
      clearTimeout(resting);
      resting = setTimeout(() => {
        const { caretLine } = useScreen.getState();
        if (caretLine && files === currentScenario().files) attempt(show(caretLine));
        ({ files } = currentScenario());
      }, REST_MS);
    }

    const subscriptions = [
      useScreen.subscribe((now, before) => now.caretLine !== before.caretLine && awaitRest()),
      useWork.subscribe((now, before) => now.scenario.files !== before.scenario.files && awaitRest()),
    ];
    return () => {
      clearTimeout(resting);
      for (const unsubscribe of subscriptions) unsubscribe();
    };
  }, []);
}
