import { useResults } from '../../state/results';
import { useScreen } from '../../state/screen';

const PANEL = '.inspector, .embed-why';
const GAP = 4;

function overlap(a: DOMRect, b: DOMRect): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

function place(floating: HTMLElement): void {
  floating.style.translate = '';
  const box = floating.getBoundingClientRect();
  const covered = [
    ...document.querySelectorAll(`:is(${PANEL}) :is(.sentence, .why-actions .button, .problem, .fix-all)`),
  ].find((part) => overlap(box, part.getBoundingClientRect()));
  const top = covered?.closest(PANEL)?.getBoundingClientRect().top;
  if (top !== undefined) floating.style.translate = `0 ${Math.max(top - box.bottom - GAP, GAP - box.top)}px`;
}

/** Lifts what floats in the corner to just above the lower panel, wherever it would cover the reason. Returns how to stop. */
export function keepClearOfReason(floating: HTMLElement): () => void {
  let frame = 0;
  const later = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(() => place(floating));
  };
  place(floating);
  const sizes = new ResizeObserver(later);
  for (const panel of document.querySelectorAll(`${PANEL}, .stacked`)) sizes.observe(panel);
  const subscriptions = [useResults.subscribe(later), useScreen.subscribe(later)];
  addEventListener('scroll', later, true);
  addEventListener('resize', later);
  return () => {
    cancelAnimationFrame(frame);
    sizes.disconnect();
    for (const unsubscribe of subscriptions) unsubscribe();
    removeEventListener('scroll', later, true);
    removeEventListener('resize', later);
  };
}
