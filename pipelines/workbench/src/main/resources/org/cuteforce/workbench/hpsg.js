// The HPSG parser: its stack and buffer, the ranked transitions, and each step of the search.
import {$, asOption, choose, count, dispatchKey, fillSelect, make, onClick, phrase, picture, reveal, signed, titled, treeWidth} from './dom.js';
import {change, post, session} from './session.js';

export const BUTTONS = ['Result', 'Next dead end'];

const VETOES = {cfg: 'CFG veto', unify: 'does not unify'};

const OUTCOMES = {
  tree: 'One tree spans the sentence.',
  fragments: 'This search gave up.',
  fallback: 'This search gave up.',
};

const LEFT_WITH = {
  fragments: 'It found no tree that spans the sentence, so its stack is the result.',
  fallback: 'It found no tree that unifies, so its result is that of the constraint cfg.',
};

let moves = [];

/** The answer on the screen, and whether the panel shows its meaning in place of its trees. */
let shown = null;
let meaning = false;

export function setUp({constraints, backtrackings}) {
  const chosen = $('constraint').options.length > 0 && constraints.includes(session.hpsg.constraint);
  fillSelect('constraint', constraints);
  fillSelect('backtrack', backtrackings, name => (name === 'none' ? 'none (deterministic)' : name));
  if (!chosen) session.hpsg.constraint = constraints.at(-1);
}

export function go(step) {
  change(({hpsg}) => (hpsg.step = step));
}

const nextDeadEnd = after => moves.findIndex((move, step) => step > after && move.deadEnd);

export function first() {
  go(Math.max(0, moves.length - 1));
}

export function next() {
  const step = nextDeadEnd(session.hpsg.step);
  if (step >= 0) go(step);
}

export async function load({sentence, hpsg}) {
  const view = await post('hpsg/state', {sentence, ...hpsg, width: treeWidth('derivation')});
  hpsg.step = view.step;
  return () => {
    const end = view.moves.length - 1;
    $('constraint').value = hpsg.constraint;
    $('backtrack').value = hpsg.backtrack;
    showStack(view);
    showOptions(view);
    showMoves(view);
    shown = view;
    showAnalysis();
    return {
      step: view.step,
      end,
      max: end,
      hasNext: nextDeadEnd(view.step) >= 0,
      marks: moves.flatMap((move, step) => (move.deadEnd ? [{step, kind: 'failure'}] : [])),
      status: describe(moves[view.step]),
    };
  };
}

function showAnalysis() {
  const {step, outcome, tree, result, usual} = shown;
  const panel = $('derivation');
  const growing = !meaning && step < shown.moves.length - 1;
  $('show-tree').setAttribute('aria-pressed', !meaning);
  $('show-meaning').setAttribute('aria-pressed', meaning);
  $('derivation-note').textContent = growing ? 'The edges on the stack' : OUTCOMES[outcome];
  if (growing) {
    panel.replaceChildren(picture(tree));
  } else if (usual) {
    panel.replaceChildren(
      resultOf(usual, make('b', "The command's default search"), ` ${finding(usual, outcome)} (`, make('code', usual.mode), ').'),
      resultOf(result, make('b', 'This search gave up.'), ` ${LEFT_WITH[outcome]}`));
  } else {
    panel.replaceChildren(resultOf(result));
  }
  // While the stack grows, its top is at the right, and its words are at the bottom.
  panel.scrollTo(growing ? {left: panel.scrollWidth, top: panel.scrollHeight} : {left: 0, top: 0});
}

function finding({validated, spanning}, outcome) {
  if (outcome === 'fallback') return validated ? 'finds a tree that unifies' : 'gives up too, and falls back';
  return spanning ? 'finds a tree' : 'gives up too';
}

function resultOf({tree, graph, mrs}, ...verdict) {
  const body = meaning ? [picture(graph), make('div.mrs', mrs.split('\n').map(line => make('div', line)))] : [picture(tree)];
  return make('div.result', verdict.length > 0 ? make('p.verdict', verdict) : '', body);
}

const transition = ({kind, label}) => [make(`span.kind.${kind.toLowerCase()}`, kind), ' ', make('code', label)];

function describe(move) {
  const deadEnd = move.deadEnd ? [make('span.badge.bad', 'dead end')] : [];
  switch (move.kind) {
    case 'start':
      return ['The stack is empty.', ...deadEnd];
    case 'backtrack':
      return [make('span.kind.back', 'backtrack'), ' withdraws ', make('code', move.label), `, one of ${count(move.choices, 'choice')}`];
    case 'surrender':
      return [make('span.kind.back', 'give up'), ' and return to the first dead end'];
    default:
      return [...transition(move), ...deadEnd];
  }
}

function showStack({stack, items}) {
  const card = (words, label) => make('li', make('b', words), make('code', label));
  const edges = stack.map(edge => card(phrase(items, edge), edge.label));
  const waiting = items.slice(stack.at(-1)?.to ?? 0).map(({text, readings}) => {
    const others = readings.length > 1 ? ` +${readings.length - 1}` : '';
    return titled(readings.join('\n'), card(text, readings[0].split('+')[0] + others));
  });
  $('actives').replaceChildren(...edges.slice(0, -1));
  $('passive').replaceChildren(...edges.slice(-1));
  $('buffer').replaceChildren(...waiting);
}

function showOptions({options, possible, vetoed}) {
  $('options-count').textContent = possible === 0 ? 'None: the parse is accepted' : `${possible} scored, ${vetoed} vetoed`;
  $('options').replaceChildren(...options.map(option => {
    const veto = VETOES[option.veto];
    const verdicts = [
      veto ? make('span.badge.bad', veto) : '',
      option.taken ? make('span.badge.good', veto ? 'forced' : 'taken') : '',
      option.withdrawn ? make('span.badge.marked', 'withdrawn') : '',
    ];
    const cells = [option.rank, transition(option), signed(option.score), verdicts].map(content => make('td', content));
    return titled(option.meaning, make(`tr.${option.taken ? 'taken' : veto ? 'vetoed' : ''}`, cells));
  }));
  $('options').closest('.scroll').scrollTop = 0;
}

function showMoves(view) {
  if (JSON.stringify(moves) !== JSON.stringify(view.moves)) {
    moves = view.moves;
    const backtracks = moves.filter(move => move.kind === 'backtrack').length;
    $('moves-count').textContent = `${count(moves.filter(move => move.deadEnd).length, 'dead end')}, ${count(backtracks, 'backtrack')}`;
    $('moves').replaceChildren(...moves.map((move, step) => {
      const text = make('span.what', describe(move));
      const row = make('div.move', make('small.id', step), titled(text.textContent, text));
      row.addEventListener('click', () => go(step));
      return asOption(row, `move-${step}`);
    }));
  }
  choose($('moves'), $(`move-${view.step}`));
  reveal($('moves'), $(`move-${view.step}`), 60);
}

for (const id of ['constraint', 'backtrack']) {
  $(id).addEventListener('change', ({target}) => change(({hpsg}) => (hpsg[id] = target.value)));
}
for (const id of ['show-tree', 'show-meaning']) {
  onClick(id, () => {
    meaning = id === 'show-meaning';
    if (shown) showAnalysis();
  });
}
$('moves').addEventListener('keydown', event => dispatchKey(event, {
  ArrowUp: () => go(Math.max(0, session.hpsg.step - 1)),
  ArrowDown: () => go(session.hpsg.step + 1),
}));
