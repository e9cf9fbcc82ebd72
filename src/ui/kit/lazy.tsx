import { lazy as reactLazy, useState, type ComponentType, type ReactElement } from 'react';
import { LinkButton } from './Button';

/** Vite asks for a part's styles only once, so those that failed are asked for again here. */
const failedStyles = new Set<HTMLLinkElement>();

function noteFailedStyle({ target }: Event): void {
  if (target instanceof HTMLLinkElement && target.rel === 'stylesheet') failedStyles.add(target);
}

function reloadStyle(link: HTMLLinkElement): Promise<unknown> {
  failedStyles.delete(link);
  return new Promise((onload, onerror) =>
    link.replaceWith(Object.assign(link.cloneNode(), { onload, onerror })),
  );
}

/** React's `lazy`, except that a part which cannot be loaded says so in its own place, and can be tried again. */
export function lazy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
): ComponentType<Props> {
  let loaded: { default: ComponentType<Props> } | undefined;

  async function fetchPart(isRetry: boolean): Promise<{ default: ComponentType<Props> }> {
    document.addEventListener('error', noteFailedStyle, true);
    const styles = [...failedStyles].map(reloadStyle);
    // On a first try, any failed styles belong to another part, and must not make this one fail.
    [loaded] = await Promise.all([load(), isRetry ? Promise.all(styles) : Promise.allSettled(styles)]);
    return loaded;
  }

  function Failed(props: Props): ReactElement {
    const [tries, setTries] = useState(0);
    const count = (): void => setTries(tries + 1);
    if (loaded) return <loaded.default {...props} />;
    return (
      <p role="alert" className="toned not-loaded" data-tone="error">
        <span>
          This part {tries > 0 && 'still '}could not be loaded.{' '}
          <LinkButton onClick={() => void fetchPart(true).then(count, count)}>Try again</LinkButton>
          {/* A new release may have replaced the file, and some browsers remember a failed import. */}
          {tries > 0 && (
            <>
              {' or '}
              <LinkButton onClick={() => location.reload()}>reload the page</LinkButton>
            </>
          )}
        </span>
      </p>
    );
  }

  return reactLazy(() => fetchPart(false).catch(() => ({ default: Failed })));
}
