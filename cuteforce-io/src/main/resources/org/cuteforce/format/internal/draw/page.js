
// Shows a node's title at once, and on a touch screen too. The browser's own tooltip would come
// on top of it, so the title moves into an attribute.
document.addEventListener('pointerover', event => {
  document.getElementById('tip')?.remove();
  const node = event.target.closest('svg g');
  const title = node?.querySelector('title');
  if (title) {
    node.setAttribute('aria-label', title.textContent);
    title.remove();
  }
  if (!node?.hasAttribute('aria-label')) return;
  const tip = document.createElement('div');
  tip.id = 'tip';
  tip.textContent = node.getAttribute('aria-label');
  // A finger leaves no pointer behind.
  tip.isPointedAt = () =>
    event.pointerType === 'touch' ? false : node.contains(document.elementFromPoint(event.clientX, event.clientY));
  document.body.append(tip);
  const within = (wanted, room) => Math.max(8, Math.min(wanted, room - 8)) + 'px';
  const page = document.documentElement;
  tip.style.left = within(event.clientX + 18, page.clientWidth - tip.offsetWidth);
  tip.style.top = within(event.clientY - tip.offsetHeight - 14, page.clientHeight - tip.offsetHeight);
});
// A scroll is reported late, and may be the one that brought the node under the pointer.
document.addEventListener('scroll', () => {
  const tip = document.getElementById('tip');
  if (tip?.isPointedAt() === false) tip.remove();
}, {capture: true});
document.addEventListener('pointercancel', () => document.getElementById('tip')?.remove());
// Pointing at a mention lights up all of its entity.
document.addEventListener('pointerover', event => {
  document.querySelectorAll('.chain').forEach(old => old.classList.remove('chain'));
  const entity = event.target.closest('.mention')?.dataset.entity;
  if (entity === undefined) return;
  document.querySelectorAll(`.mention[data-entity="${CSS.escape(entity)}"]`)
    .forEach(mention => mention.classList.add('chain'));
});

// A triangle leads to the part that it stands for, and the part's number leads back.
function follow(link) {
  const far = link.matches('.triangle') ? '.part' : '.triangle';
  const target = link.closest('svg').querySelector(`${far}[data-part="${link.dataset.part}"]`);
  target.scrollIntoView({block: far === '.part' ? 'start' : 'center', inline: 'nearest'});
  target.focus({preventScroll: true});
}

// A drawing that was shrunk to fit gets its own size, and what was clicked stays in its place.
function resize(drawing, x, y) {
  const before = drawing.getBoundingClientRect();
  if (!drawing.matches('.enlarged') && before.width > 0.9 * drawing.width.baseVal.value) return;
  drawing.classList.toggle('enlarged');
  const after = drawing.getBoundingClientRect();
  const growth = after.width / before.width;
  drawing.parentElement.scrollBy(after.left + (x - before.left) * growth - x, 0);
  scrollBy(0, after.top + (y - before.top) * growth - y);
}

document.addEventListener('click', ({target, clientX, clientY}) => {
  const link = target.closest('svg [data-part]');
  const drawing = target.closest('svg.cf');
  if (link) follow(link);
  else if (drawing && (!drawing.matches('.enlarged') || target.matches('.paper'))) resize(drawing, clientX, clientY);
});
document.addEventListener('keydown', ({target, key}) => {
  if (key !== 'Enter') return;
  const drawing = target.matches('.drawing') && target.querySelector('svg');
  if (target.matches('svg [data-part]')) follow(target);
  else if (drawing) resize(drawing, target.getBoundingClientRect().left, drawing.getBoundingClientRect().top);
});

// Returns the range of a caption's characters, which may lie in several elements.
function rangeIn(caption, from, to) {
  const range = new Range();
  const texts = document.createTreeWalker(caption, NodeFilter.SHOW_TEXT);
  for (let start = 0; texts.nextNode(); start += texts.currentNode.length) {
    const node = texts.currentNode;
    if (from >= start && from - start <= node.length) range.setStart(node, from - start);
    if (to >= start && to - start <= node.length) range.setEnd(node, to - start);
  }
  return range;
}

// Returns the ranges of a phrase near some place, or of its words if they stand apart.
function rangesOf(phrase, near, caption) {
  const text = caption.textContent;
  const isLetter = at => /\p{L}/u.test(text[at] ?? '');
  let best = -1;
  for (let at = text.indexOf(phrase); phrase && at >= 0; at = text.indexOf(phrase, at + 1)) {
    const isWhole = !(isLetter(at - 1) && isLetter(at)) && !isLetter(at + phrase.length);
    if (isWhole && (best < 0 || Math.abs(at - near) < Math.abs(best - near))) best = at;
  }
  if (best >= 0) return [rangeIn(caption, best, best + phrase.length)];
  return phrase.includes(' ') ? phrase.split(' ').flatMap(word => rangesOf(word, near, caption)) : [];
}

// Pointing at a cell of the facts, or reaching its row by keyboard, lights up its words.
for (const type of ['pointerover', 'focusin']) {
  document.addEventListener(type, event => {
    const part = event.target.closest('.facts td:has(span), .facts tr');
    const caption = part?.closest('figure').querySelector('figcaption');
    const ranges = Array.from(part?.querySelectorAll('[data-near]') ?? [])
      .flatMap(phrase => rangesOf(phrase.textContent, Number(phrase.dataset.near), caption));
    CSS.highlights?.set('words', new Highlight(...ranges));
  });
}

function save(name, blob) {
  const link = Object.assign(document.createElement('a'), {href: URL.createObjectURL(blob), download: name});
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60000);
}

// Excel needs the byte order mark, and would run a cell that starts like a formula.
function factsAsCsv(figures) {
  const cell = node => '"' + node.textContent.replace(/^[=+\-@]/, "'$&").replaceAll('"', '""') + '"';
  const rows = figures.flatMap(figure => Array.from(figure.querySelectorAll('.facts tbody tr'),
    row => [...row.cells, figure.querySelector('figcaption')].map(cell).join(',')));
  const header = 'Who,Did what,To whom or what,When,Where,Status,Sentence';
  return new Blob(['\ufeff' + [header, ...rows, ''].join('\r\n')], {type: 'text/csv;charset=utf-8'});
}

// Shows figures in an element, a page of them at a time, and offers all their facts as a file.
// `build` makes the element of a figure, which is put off until it is needed.
function present(figures, place, hasFacts, build = figure => figure) {
  const size = 50;
  const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
  const nav = make('nav', {className: 'pages', ariaLabel: 'Pages'});
  const status = make('span', {role: 'status'});
  const hidden = figures.length <= size;
  const back = make('button', {textContent: 'Previous', hidden, onclick: () => show(first - size)});
  const next = make('button', {textContent: 'Next', hidden, onclick: () => show(first + size)});
  const download = make('button', {
    textContent: 'Download for Excel',
    hidden: !hasFacts,
    onclick: () => save('facts.csv', factsAsCsv(figures.map(build))),
  });
  const page = make('div');
  let first = 0;
  function show(start) {
    first = start;
    const focused = document.activeElement;
    const shown = figures.slice(start, start + size).map(build);
    page.replaceChildren(...shown);
    page.style.counterReset = 'sentence ' + start;
    if (page.getBoundingClientRect().top < 0) page.scrollIntoView();
    status.textContent = hidden ? '' : `${start + 1} to ${start + shown.length} of ${figures.length}`;
    back.disabled = start === 0;
    next.disabled = start + size >= figures.length;
    if (focused?.disabled) (start === 0 ? next : back).focus({preventScroll: true});
  }
  nav.append(back, next, status, download);
  nav.hidden = hidden && download.hidden;
  show(0);
  place.replaceChildren(nav, page);
}

document.addEventListener('DOMContentLoaded', () => {
  const main = document.querySelector('main');
  const all = Array.from(main.children);
  if (all.length > 0 && all.every(one => one.matches('figure.sentence'))) present(all, main, main.querySelector('.facts') !== null);
});
