// Small helpers for the page. Strings only ever become text nodes, never markup.

export const $ = id => document.getElementById(id);

/** Makes an element from a name with classes, such as 'span.kind.seek', and its children. */
export function make(name, ...children) {
  const [tag, ...classes] = name.split('.');
  const element = document.createElement(tag);
  element.className = classes.join(' ').trim();
  element.append(...children.flat());
  return element;
}

export const titled = (title, element) => Object.assign(element, {title});

export const number = n => n.toLocaleString('en');

export const count = (n, noun) => `${number(n)} ${noun}${n === 1 ? '' : 's'}`;

export const signed = n => (n > 0 ? `+${n}` : `${n}`.replace('-', '−'));

/** Returns the words between two positions, without the middle of a long run. */
export function phrase(words, {from, to}, most = 5) {
  const texts = words.slice(from, to).map(word => word.text);
  return (texts.length > most ? [...texts.slice(0, 2), '…', ...texts.slice(-2)] : texts).join(' ');
}

/** Greys a button out. Unlike a disabled one, it keeps the focus. */
export function enable(id, enabled) {
  $(id).setAttribute('aria-disabled', !enabled);
}

export function onClick(id, action) {
  $(id).addEventListener('click', () => $(id).getAttribute('aria-disabled') === 'true' || action());
}

export function fillSelect(id, values, labelOf = value => value) {
  $(id).replaceChildren(...values.map(value => new Option(labelOf(value), value)));
}

/** Makes an element an option of a list box. */
export function asOption(element, id) {
  element.id = id;
  element.setAttribute('role', 'option');
  return element;
}

/** Marks one option of a list box as chosen, or none. */
export function choose(list, option) {
  list.querySelector('[aria-selected]')?.removeAttribute('aria-selected');
  list.removeAttribute('aria-activedescendant');
  if (option) {
    option.setAttribute('aria-selected', true);
    list.setAttribute('aria-activedescendant', option.id);
    reveal(list, option);
  }
}

/** Scrolls a panel, and never the page, until something in it is in view. */
export function reveal(panel, element, margin = 0) {
  const outer = panel.getBoundingClientRect();
  const inner = element.getBoundingClientRect();
  const shift = (start, end, low, high) => (start < low ? start - low : Math.max(0, Math.min(end - high, start - low)));
  panel.scrollTop += shift(inner.top, inner.bottom, outer.top + margin, outer.top + panel.clientHeight - margin);
  panel.scrollLeft += shift(inner.left, inner.right, outer.left, outer.left + panel.clientWidth);
}

/** Calls the handler that a table has for a key, such as 'Enter', 'n' or 'Shift+ArrowUp'. */
export function dispatchKey(event, handlers) {
  const key = event.key.length === 1 ? event.key.toLowerCase() : (event.shiftKey ? 'Shift+' : '') + event.key;
  if (Object.hasOwn(handlers, key) && !event.ctrlKey && !event.metaKey && !event.altKey) {
    event.preventDefault();
    handlers[key]();
  }
}

/** Returns the width that a tree may take in a panel. */
export const treeWidth = id => Math.max(320, Math.min(8000, $(id).clientWidth - 4));

/** Reads a drawing from the server, which has escaped all text in it. */
export const picture = svg => (svg ? new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement : '');
