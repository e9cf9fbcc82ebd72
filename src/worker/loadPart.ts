const NAME = 'PartNotLoaded';

/** Goes around every dynamic import, in the page and the worker, so that a failed one is told from a fault in the code. */
export function loadPart<T>(loading: Promise<T>): Promise<T> {
  return loading.catch((cause: unknown) => {
    const error = new Error('Part of the app could not be loaded. Check the connection and try again.', {
      cause,
    });
    throw Object.assign(error, { name: NAME });
  });
}

/** By name, since an error loses its class on the way out of the worker. */
export function isPartNotLoaded(error: unknown): boolean {
  return error instanceof Error && error.name === NAME;
}
