import { loadPart } from '../../worker/loadPart';

/**
 * Says whether the browser allowed it. WebKit does only while a click or key is being handled, so call this before
 * any `await`, with a promise if the text is still being made.
 */
export async function tryToCopy(text: string | Promise<string>): Promise<boolean> {
  try {
    if (typeof text === 'string' || typeof ClipboardItem === 'undefined')
      await navigator.clipboard.writeText(typeof text === 'string' ? text : await text);
    else {
      const blob = text.then((made) => new Blob([made], { type: 'text/plain' }));
      // A browser that refuses never looks at it. The caller has the text's own failure.
      blob.catch(() => undefined);
      const write = (): Promise<void> =>
        navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
      // In WebKit, Monaco begins a write of its own at the end of every click, which cancels ours. The second one wins.
      await write().catch(write);
    }
    return true;
  } catch {
    return false;
  }
}

/** As `tryToCopy`, but a text that was refused is shown, to be copied by hand. */
export async function copyText(text: string | Promise<string>): Promise<boolean> {
  const [isCopied, made] = await Promise.all([tryToCopy(text), text]);
  if (!isCopied) (await loadPart(import('./copyByHand'))).showToCopy(made);
  return isCopied;
}
