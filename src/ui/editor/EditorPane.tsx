import { Tabs } from 'radix-ui';
import { Suspense, useEffect, useState, type ComponentType, type ReactElement } from 'react';
import { isLockedFile } from '../../core/features/exercise/exercise';
import { BUILT_IN } from '../../core/engine/model/rule';
import { own } from '../../core/engine/scenario/records';
import { notify, RELOAD } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { useScreen } from '../../state/screen';
import { setView, useScenario, useWork } from '../../state/work';
import { useIsNarrow, useMediaQuery } from '../kit/hooks';
import { lazy } from '../kit/lazy';
import './editor.css';
import { FileBanner } from './FileBanner';
import { FileTabs, tabValue } from './FileTabs';
import { LineNotes } from './LineNotes';
import { GUTTER_WIDTH, LINE_HEIGHT, TOP_PADDING, topOfLine, type RichEditorProps } from './metrics';
import { PlainEditor } from './PlainEditor';
import { preloadGate, takePaste } from './takePaste';
import { useEditorScroll } from './useEditorScroll';
import { useOpenFile } from './useOpenFile';

const WrittenLines = lazy(() => import('./WrittenLines'));

const MOST_LINES_IN_COLUMN = 9;

/** Monaco is fetched after the first tree is drawn. If that fails, the plain editor stays. */
function useMonaco(isWanted: boolean): ComponentType<RichEditorProps> | undefined {
  const [loaded, setLoaded] = useState<{ default: ComponentType<RichEditorProps> }>();
  useEffect(() => {
    if (!isWanted) return;
    function load(): void {
      import('./monaco/RichEditor').then(setLoaded, () =>
        notify('The full editor could not be loaded. This one has no hover or completion.', {
          actions: [{ label: 'Try again', run: load }, RELOAD],
        }),
      );
    }
    const frame = requestAnimationFrame(load);
    return () => cancelAnimationFrame(frame);
  }, [isWanted]);
  return isWanted ? loaded?.default : undefined;
}

/** A component of its own, so that a keystroke does not redraw the tabs. */
function EditorBody({ file }: { file: string }): ReactElement {
  const builtInText = useSnapshot((snapshot) => snapshot.builtInText);
  const isLocked = useScenario((scenario) => isLockedFile(scenario, file));
  const text = useScenario(({ files }) => (file === BUILT_IN ? builtInText : own(files, file)) ?? '');
  const isExercise = useScenario(({ exercise }) => exercise !== undefined);
  const isUntouched = useWork(({ origin, edited }) => origin === 'example' && !edited);
  const hasTree = useSnapshot(() => true) ?? false;
  // Monaco is poor at selecting and pasting by touch.
  const isTouch = useMediaQuery('(pointer: coarse)');
  const isNarrow = useIsNarrow();
  const RichEditor = useMonaco(hasTree && !isTouch && !isNarrow);
  const [isRichReady, setRichReady] = useState(false);
  const { body, onScroll } = useEditorScroll();
  const props = { file, text, readOnly: file === BUILT_IN || isLocked, onScroll, onPaste: takePaste };
  const isUnread = useSnapshot(({ tabs }) =>
    tabs.some(({ name, whyUnread }) => name === file && whyUnread !== undefined),
  );
  const isAsWritten = useScreen(({ written }) => own(written?.after, file)) === text;
  // In one column, the editor is only as tall as a short file needs.
  const height = isNarrow
    ? topOfLine(Math.max(3, text.split('\n', MOST_LINES_IN_COLUMN).length) + 1) + TOP_PADDING
    : undefined;

  return (
    <div ref={body} className="editor-body" data-unread={isUnread} style={{ height }} onFocus={preloadGate}>
      {!(RichEditor && isRichReady) && <PlainEditor key={file} {...props} />}
      {/* eslint-disable-next-line react-hooks/static-components -- a module's export, loaded once */}
      {RichEditor && <RichEditor {...props} onReady={setRichReady} />}
      {(text === '' ? !props.readOnly && !isExercise : isUntouched && !isNarrow) && (
        <p
          className="editor-hint muted"
          style={{
            top: text === '' ? TOP_PADDING : topOfLine(text.split('\n').length + 1),
            left: GUTTER_WIDTH,
            lineHeight: `${LINE_HEIGHT}px`,
          }}
        >
          {text === ''
            ? 'Type a rule, or paste an ignore file, a list of files, a diff, a config or a command.'
            : 'This is an example. Paste your own rules, a diff or a command on the page, or drop a folder on it.'}
        </p>
      )}
      <LineNotes file={file} />
      <Suspense>{isAsWritten && <WrittenLines file={file} text={text} />}</Suspense>
    </div>
  );
}

export function EditorPane(): ReactElement {
  const file = useOpenFile();
  return (
    <Tabs.Root
      asChild
      value={tabValue(file)}
      onValueChange={(value) => setView({ file: decodeURIComponent(value.slice(1)) })}
    >
      <section className="pane editor-pane" aria-label="Rules">
        <FileTabs file={file} />
        <FileBanner file={file} />
        <Tabs.Content className="pane" value={tabValue(file)} tabIndex={-1}>
          <EditorBody file={file} />
        </Tabs.Content>
      </section>
    </Tabs.Root>
  );
}
