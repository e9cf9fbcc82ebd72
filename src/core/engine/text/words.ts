export function formatNumber(value: number): string {
  // eslint-disable-next-line regexp/no-super-linear-move -- A number is written in 25 characters at most.
  return String(value).replace(/\B(?=(\d{3})+$)/g, ',');
}

export function plural(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

const CONTROL_PICTURES = 0x2400;

/** Swaps control characters for symbols that can be seen, and that a terminal will not obey. */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\uFEFF]/gu, (char) => {
    const code = char.charCodeAt(0);
    return code < 0x20 ? String.fromCharCode(CONTROL_PICTURES + code) : '\uFFFD';
  });
}

export function quote(text: string): string {
  return `“${visible(text.length > 80 ? `${text.slice(0, 79)}…` : text)}”`;
}
