/**
 * Whether this is the view for other people's pages. It has no dialogs and no Problems panel, so nothing there may
 * lead to them. In a build this is a constant, so the embed carries none of the code that it guards.
 */
export const IS_EMBED = import.meta.env.DEV
  ? typeof location === 'object' && location.pathname.endsWith('/embed.html')
  : import.meta.env.MODE === 'embed';
