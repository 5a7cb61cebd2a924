// The HPSG parser: its stack and buffer, the ranked transitions, and each step of the search.
import {$, asOption, choose, count, dispatchKey, fillSelect, make, phrase, reveal, showTree, signed, titled, treeWidth} from './dom.js';
import {change, post, session} from './session.js';

export const BUTTONS = ['Result', 'Next dead end'];

const VETOES = {cfg: 'CFG veto', unify: 'does not unify'};

const OUTCOMES = {
  tree: 'One tree spans the sentence.',
  fragments: 'No tree spans the sentence, so the stack is the result.',
  fallback: 'No tree unifies, so the result is that of the constraint cfg.',
};

let moves = [];

export function setUp({constraints, backtrackings}) {
  fillSelect('constraint', constraints);
  fillSelect('backtrack', backtrackings, name => (name === 'none' ? 'none (deterministic)' : name));
  session.hpsg.constraint = constraints.at(-1);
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
    showTree('derivation', view.meaning, view.tree);
    // While the stack grows, its top is at the right, and its words are at the bottom.
    const {scrollWidth, scrollHeight} = $('derivation');
    $('derivation').scrollTo(view.step < end ? {left: scrollWidth, top: scrollHeight} : {left: 0, top: 0});
    $('derivation-note').textContent = view.step === end ? OUTCOMES[view.outcome] : 'The edges on the stack';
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
$('moves').addEventListener('keydown', event => dispatchKey(event, {
  ArrowUp: () => go(Math.max(0, session.hpsg.step - 1)),
  ArrowDown: () => go(session.hpsg.step + 1),
}));
