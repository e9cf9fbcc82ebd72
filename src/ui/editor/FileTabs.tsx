// The bar above the editor: a tab for each rule file, and the buttons that act on the open one.

import { Copy, Download, Ellipsis, Files, ListPlus, Lock, Pencil, Plus, Save, Trash2 } from 'lucide-react';
import { Tabs } from 'radix-ui';
import { useEffect, useRef, useState, type ReactElement } from 'react';
import { BUILT_IN } from '../../core/engine/model/rule';
import { folderOf, nameOf } from '../../core/engine/scenario/paths';
import { own } from '../../core/engine/scenario/records';
import { usesCrlf } from '../../core/engine/text/edit';
import { visible } from '../../core/engine/text/words';
import { deletePath } from '../../state/actions';
import { attempt } from '../../state/notices';
import { useSnapshot } from '../../state/results';
import { openDialog } from '../../state/screen';
import { setView, useScenario, useWork } from '../../state/work';
import { loadPart } from '../../worker/loadPart';
import { Button, IconButton } from '../kit/Button';
import { SeverityIcon } from '../kit/icons';
import { Menu, MenuItem, MenuSeparator } from '../kit/Menu';
import { copyRuleFile } from '../kit/transfer';
import { UndoButtons } from './UndoButtons';

/** With more files than this, the rest are in a menu. */
const MOST_TABS = 5;

/** Radix builds element ids from a tab's value, which therefore has no spaces and is never empty. */
export function tabValue(file: string): string {
  return `f${encodeURIComponent(file.toWellFormed())}`;
}

function save(file: string, how: 'saveRuleFile' | 'downloadRuleFile' = 'saveRuleFile'): void {
  attempt(loadPart(import('../kit/saveRuleFile')).then((ways) => ways[how](file)));
}

function AllFiles(): ReactElement[] | undefined {
  return useSnapshot(({ tabs }) => tabs)?.map(({ name, whyUnread }) => (
    <MenuItem key={name} aside={whyUnread && 'not read'} onSelect={() => setView({ file: name })}>
      <span className="mono clip">{visible(name)}</span>
    </MenuItem>
  ));
}

export function FileTabs({ file }: { file: string }): ReactElement {
  const tabs = useSnapshot((snapshot) => snapshot.tabs) ?? [];
  const hasBuiltIn = useSnapshot(({ builtInText }) => builtInText !== undefined);
  const exists = useScenario(({ files }) => Object.hasOwn(files, file));
  const isCrlf = useScenario(({ files }) => usesCrlf(own(files, file) ?? ''));
  const isProject = useScenario(({ layout }) => layout?.isOpened);
  const isEdited = useWork(({ edited }) => edited);

  // A real project is full of files for other tools, and of caches with their own. They get a tab only if something is wrong with them.
  const relevant = tabs.filter(
    ({ name, whyUnread, isGenerated, worst }) =>
      !isProject || (whyUnread === undefined && !isGenerated) || worst !== undefined || name === file,
  );
  const shown = relevant.filter(({ name }, i) => relevant.length <= MOST_TABS || i < 2 || name === file);

  const list = useRef<HTMLDivElement>(null);
  const [isCut, setCut] = useState(false);
  useEffect(() => {
    const element = list.current;
    if (!element) return;
    const observer = new ResizeObserver(() => {
      setCut(element.scrollWidth > element.clientWidth);
      const tab = element.querySelector<HTMLElement>('[aria-selected="true"]');
      if (tab)
        element.scrollTo({
          left: tab.offsetLeft + tab.offsetWidth - element.offsetLeft - element.clientWidth,
        });
    });
    observer.observe(element);
    return () => observer.disconnect();
  }, [file, shown.length]);

  return (
    <div className="bar">
      <Tabs.List ref={list} className="tabs" aria-label="Rule files">
        {shown.map(({ name, readAs, whyUnread, worst }) => (
          <Tabs.Trigger
            key={name}
            className="tab"
            value={tabValue(name)}
            aria-label={
              name + (readAs === undefined ? '' : ` as ${nameOf(readAs)}`) + (worst ? `, ${worst}` : '')
            }
            title={whyUnread ?? name}
            data-unread={whyUnread !== undefined}
          >
            <span className="mono tab-name">
              <span className="clip">{visible(folderOf(name))}</span>
              {visible(nameOf(name))}
            </span>
            {readAs !== undefined && <span className="badge clip">as {nameOf(readAs)}</span>}
            {worst && <SeverityIcon severity={worst} />}
          </Tabs.Trigger>
        ))}
        {hasBuiltIn && (
          <Tabs.Trigger className="tab" value={tabValue(BUILT_IN)}>
            <Lock />
            Built in
          </Tabs.Trigger>
        )}
      </Tabs.List>
      {(shown.length < tabs.length || (isCut && tabs.length > 1)) && (
        <Menu
          align="start"
          trigger={
            <Button look="quiet" icon={Files} aria-label={`All ${tabs.length} rule files`}>
              {tabs.length}
            </Button>
          }
        >
          <AllFiles />
        </Menu>
      )}
      {tabs.length > 0 && (
        <IconButton icon={Plus} label="Add a rule file" onClick={() => openDialog({ kind: 'file' })} />
      )}
      <span className="push" />
      {isCrlf && (
        <span
          className="badge"
          title="This file has Windows line endings (CRLF). They are kept when you edit it."
        >
          CRLF
        </span>
      )}
      <UndoButtons />
      {isEdited && exists && (
        <>
          <Button
            look="quiet"
            icon={Copy}
            aria-label="Copy"
            title={`Copy all of ${file}`}
            onClick={() => attempt(copyRuleFile(file))}
          >
            <span className="wide-only">Copy</span>
          </Button>
          <Button
            look="quiet"
            icon={Save}
            aria-label="Save"
            title={`Save as ${nameOf(file)}`}
            onClick={() => save(file)}
          >
            <span className="wide-only">Save</span>
          </Button>
        </>
      )}
      <Menu trigger={<IconButton icon={Ellipsis} label="Rule file actions" />}>
        <MenuItem icon={ListPlus} onSelect={() => openDialog({ kind: 'patterns' })}>
          Add patterns…
        </MenuItem>
        <MenuSeparator />
        <MenuItem
          icon={Pencil}
          disabled={!exists}
          onSelect={() => openDialog({ kind: 'file', renaming: file })}
        >
          Rename this file…
        </MenuItem>
        <MenuItem icon={Copy} disabled={!exists} onSelect={() => attempt(copyRuleFile(file))}>
          Copy this file
        </MenuItem>
        <MenuItem icon={Save} disabled={!exists} onSelect={() => save(file)}>
          Save this file
        </MenuItem>
        <MenuItem icon={Download} disabled={!exists} onSelect={() => save(file, 'downloadRuleFile')}>
          Download this file
        </MenuItem>
        <MenuItem icon={Trash2} disabled={!exists} onSelect={() => deletePath(file)}>
          Remove this file
        </MenuItem>
      </Menu>
    </div>
  );
}
