// The chart. Inactive edges pile up above the words, and active edges hang below them.
import {$, asOption, choose, dispatchKey, make, number, onClick, phrase, reveal, signed, titled} from './dom.js';
import {change} from './session.js';

const MAX_EDGES = 5000;

/** The height of the row of words, which stays in view and may hide an edge. */
const WORDS_HEIGHT = 60;

let view = null;
let words = [];

/** The edges on the screen from the top down, each with its element. */
let drawn = [];
let chosen = null;
let pointedTask = null;

export function showEdges(newView, newWords) {
  [view, words] = [newView, newWords];
  chosen = null;
  for (const kind of ['inactive', 'active']) {
    const {items, total} = view[kind];
    $(`${kind}-count`).textContent = `${items.length < total ? `${number(items.length)} of ` : ''}${number(total)} ${kind}`;
  }
  $('more-edges').hidden = [view.inactive, view.active].every(({items, total}) => items.length >= Math.min(total, MAX_EDGES));
  draw();
}

/** Gives each edge the lane nearest to the words that lies beyond all shorter edges under it. */
function lanes(edges) {
  const heights = words.map(() => 0);
  return [...edges].sort((a, b) => a.to - a.from - (b.to - b.from)).map(edge => {
    const lane = Math.max(...heights.slice(edge.from, edge.to)) + 1;
    heights.fill(lane, edge.from, edge.to);
    return {edge, lane};
  });
}

function layer(kind) {
  const filter = $('edge-filter').value.trim().toLowerCase();
  const wanted = edge => $(`show-${kind}`).checked && edge.network.toLowerCase().includes(filter);
  const placed = lanes(view[kind].items.filter(wanted));
  const top = placed.reduce((most, {lane}) => Math.max(most, lane), 0);
  return placed.map(({edge, lane}) => {
    const name = kind === 'active' ? [edge.network, make('small', ` ${edge.state}`)] : [edge.network];
    const score = kind === 'inactive' && edge.score !== 0 ? make('small', ` ${signed(edge.score)}`) : '';
    const element = asOption(make(`div.edge.${kind}.${edge.fresh ? 'fresh' : ''}.${edge.used && kind === 'inactive' ? 'used' : ''}`, make('span', name, score)), `${kind}-${edge.id}`);
    element.title = `${element.textContent}: ${phrase(words, edge)}`;
    const row = kind === 'inactive' ? top + 1 - lane : lane;
    element.style.gridArea = `${row} / ${edge.from + 1} / auto / ${edge.to + 1}`;
    const item = {edge, kind, element, row};
    element.addEventListener('click', () => select(item));
    return item;
  }).sort((a, b) => a.row - b.row || a.edge.from - b.edge.from);
}

function wordCell({text, tags}, position) {
  const sought = view.sought[position];
  const seeking = make('span.sought', sought.length > 0 ? `${sought.length} sought` : '');
  return make(
    'div.word',
    titled(text, make('b', text)),
    titled(tags.join(' '), make('small', tags.join(' '))),
    titled(`Empty edges before this word: ${sought.join(', ')}`, seeking));
}

function draw() {
  const [above, below] = [layer('inactive'), layer('active')];
  const elements = items => items.map(item => item.element);
  const grid = make('div.grid', make('div.lanes', elements(above)), make('div.words', words.map(wordCell)), make('div.lanes', elements(below)));
  const widths = words.map(({text}) => Math.min(200, Math.max(72, 11 * text.length)));
  grid.style.setProperty('--columns', widths.map(width => `minmax(0, ${width}fr)`).join(' '));
  grid.style.minWidth = `${widths.reduce((sum, width) => sum + width, 16)}px`;
  $('edges').replaceChildren(grid);
  drawn = [...above, ...below];
  select(drawn.find(item => item.element.id === chosen?.element.id) ?? null);
  pointAt(pointedTask);
  const fresh = drawn.find(item => item.edge.fresh);
  if (fresh) reveal($('edges'), fresh.element, WORDS_HEIGHT);
  const reached = view.last?.takes?.to ?? view.last?.to ?? 0;
  reveal($('edges'), grid.querySelectorAll('.word')[Math.min(reached, words.length - 1)]);
}

function select(item) {
  chosen = item;
  choose($('edges'), item?.element);
  if (item) reveal($('edges'), item.element, WORDS_HEIGHT);
  const told = item ?? drawn.find(({edge}) => edge.fresh);
  $('edge-detail').replaceChildren(...(told ? details(told) : ['Choose an edge to see what it is made of.']));
}

function details({edge, kind}) {
  const children = edge.children.map(child => make(
    'span.child',
    make('code', child.arc), ` ${phrase(words, child)}`,
    child.verdict === 0 ? '' : make(`span.badge.${child.verdict > 0 ? 'good' : 'bad'}`, `${signed(child.verdict)} ${child.test}`)));
  const facts = `${kind} in ${edge.state}, score ${signed(edge.score)} ${edge.used ? 'in the parse on show' : 'at best'}, plausibility ${edge.plausibility.toFixed(2)}`;
  return [make('span', make('b', edge.network), ` ${facts}`), ...children];
}

/** Shows where a task would work: the words of its active edge, and those that it would take. */
export function pointAt(task) {
  pointedTask = task;
  $('edges').querySelectorAll('.word').forEach((cell, position) => {
    const within = span => Boolean(span) && span.from <= position && position < span.to;
    cell.classList.toggle('behind', within(task));
    cell.classList.toggle('taken', within(task?.takes));
    cell.classList.toggle('dot', task?.kind !== 'pop' && task?.to === position);
  });
  for (const {edge, kind, element} of drawn) {
    element.classList.toggle('pointed', kind === 'active' && edge.id === task?.edge);
  }
}

function selectBy(offset) {
  const index = chosen ? drawn.indexOf(chosen) + offset : Math.max(0, drawn.findIndex(({edge}) => edge.fresh));
  select(drawn[index] ?? chosen);
}

for (const id of ['show-inactive', 'show-active', 'edge-filter']) $(id).addEventListener('input', () => view && draw());
onClick('more-edges', () => change(({chart}) => (chart.edges = Math.min(MAX_EDGES, 4 * chart.edges))));
$('edges').addEventListener('keydown', event => dispatchKey(event, {ArrowUp: () => selectBy(-1), ArrowDown: () => selectBy(1)}));
