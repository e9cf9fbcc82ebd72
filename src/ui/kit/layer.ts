/**
 * Menus and popovers open inside the main landmark, where a screen reader's user expects to find them.
 * The element is made up front, since Radix wants its container before `main` has been drawn.
 */
export const overlayLayer = document.createElement('div');

export function mountOverlayLayer(parent: HTMLElement | null): void {
  parent?.append(overlayLayer);
}
