/** Menus and popovers open inside the main landmark, where a screen reader's user expects to find them. */
export function overlayContainer(): HTMLElement | null {
  return document.querySelector('main');
}
