// The heuristics editor: the weights, the function that they make, and the strategy's file.
import {$, fillSelect, make, number, onClick, titled} from './dom.js';
import {act, change, complain, isSwitch, notify, post, restart, session, whenShown} from './session.js';

const MEANINGS = {
  'arc': "The weight of the grammar's arc",
  'reading': "How much the taggers believe in the word's reading, or in the chunk",
  'complexity': "How simple the inactive edge's structure is",
  'hypothesis': "The score of a lattice's word; typed text has none",
  'active-edge': 'How plausible the active edge is',
  'inactive-edge': 'How plausible the inactive edge is',
  'span': 'The share of the input that the active edge spans once it is continued',
  'inactive-span': 'The share of the input that the inactive edge spans',
  'items-left': 'The share of the input that is behind, once it passes the threshold',
  'lookahead': 'The weight of the arc before the word that comes next',
  'preference': 'The verdict of the preference tests',
  'threshold': 'The share of the input from which items-left counts',
};

const ORDERS = {
  'sort-all': 'The task with the highest priority runs first.',
  'sort-new-to-front': 'The newest tasks run first.',
  'sort-new-to-back': 'The oldest tasks run first.',
};

const COLOURS = 11;

export const MAX_WEIGHT = 5;

let setup = null;
let sentence = '';
let settings = '';
let raced = null;

const offer = name => setup.strategies.find(strategy => strategy.name === name);

export function named(name) {
  const {insertion, weights, threshold} = offer(name);
  return {name, insertion, weights, threshold};
}

export const lastIn = actions => actions.findLast(isSwitch)?.strategy;

/** Returns the strategy that the user chose last, which the panel shows at every step. */
const current = () => lastIn(session.chart.actions) ?? named(setup.strategy);

/** Returns the strategy that ranks the agenda at the current step. */
const inForce = () => lastIn(session.chart.actions.filter(({at}) => at <= session.chart.step)) ?? named(setup.strategy);

/** A dial's many small turns are one edit. */
const amend = changes => act({do: 'switch', strategy: {...current(), ...changes}}, true);

const weightIn = (strategy, criterion) => strategy.weights[criterion] ?? 0;

export const weightOf = criterion => weightIn(inForce(), criterion);

/** Returns the actions that start a parse with a strategy, by default the one chosen last. */
export const asFirstAction = (strategy = lastIn(session.chart.actions)) => (strategy ? [{do: 'switch', at: 0, strategy}] : []);

const values = strategy => [strategy.insertion, strategy.threshold, ...setup.criteria.map(name => weightIn(strategy, name))].join();

export const isEdited = strategy => values(strategy) !== values(offer(strategy.name));

export const caption = strategy => strategy.name + (isEdited(strategy) ? ' (changed)' : '');

/** Returns the chosen strategy with what has changed in its file, and the user's other changes; null if it is gone. */
export function afterReload({strategies}) {
  const own = lastIn(session.chart.actions);
  const after = strategies.find(({name}) => name === own?.name);
  if (!after) return null;
  const before = offer(own.name);
  const merged = read => read(read(before) === read(after) ? own : after);
  return {
    name: own.name,
    insertion: merged(strategy => strategy.insertion),
    threshold: merged(strategy => strategy.threshold),
    weights: Object.fromEntries(setup.criteria.map(name => [name, merged(strategy => weightIn(strategy, name))])),
  };
}

/** Gives an element its criterion's colour. */
export function coloured(criterion, element) {
  element.style.setProperty('--colour', `var(--criterion-${setup.criteria.indexOf(criterion) % COLOURS})`);
  return element;
}

function dial(name, max, step, changed) {
  const input = Object.assign(make('input'), {type: 'range', id: `dial-${name}`, min: 0, max, step});
  input.setAttribute('aria-label', name);
  input.addEventListener('input', () => amend(changed(input.valueAsNumber)));
  // After the mouse has turned it, the arrow keys are the steps' again.
  input.addEventListener('pointerup', () => $('forward').focus({preventScroll: true}));
  return titled(MEANINGS[name] ?? '', make('label.dial', make('i.key'), make('span', name), input, make('b')));
}

export function setUp(newSetup) {
  setup = newSetup;
  raced = null;
  fillSelect('insertion', setup.insertions);
  $('weights').replaceChildren(
    ...setup.criteria.map(name => coloured(name, dial(name, MAX_WEIGHT, 1, weight => ({weights: {...current().weights, [name]: weight}})))),
    dial('threshold', 1, 0.05, threshold => ({threshold})));
}

export function show(view, newSentence) {
  const strategy = current();
  [sentence, settings] = [newSentence, view.chosen];
  // An edited strategy is an option of its own, so that choosing its source again restores that.
  const edited = isEdited(strategy);
  fillSelect('strategy', [...setup.strategies.map(({name}) => name), ...(edited ? [''] : [])], name => name || caption(strategy));
  $('strategy').value = edited ? '' : strategy.name;
  $('insertion').value = strategy.insertion;
  for (const name of setup.criteria) showDial(name, weightIn(strategy, name), weightIn(strategy, name) > 0);
  showDial('threshold', strategy.threshold, weightIn(strategy, 'items-left') > 0);
  showFormula(strategy);
  $('strategy-text').textContent = settings + (offer(strategy.name).arcs ? `# and the arc weights of ${strategy.name}\n` : '');
  const from = session.chart.actions.findLast(isSwitch)?.at ?? 0;
  $('strategy-note').hidden = from <= session.chart.step;
  $('strategy-note').textContent = `These weights hold from step ${number(from)}. At this step, ${caption(inForce())} ranks the agenda.`;
  showRace();
}

function showDial(name, value, used) {
  const input = $(`dial-${name}`);
  input.value = value;
  input.style.setProperty('--filled', `${(100 * value) / input.max}%`);
  input.nextElementSibling.textContent = value;
  input.parentElement.classList.toggle('unused', !used);
}

function showFormula(strategy) {
  const weight = name => weightIn(strategy, name);
  const used = setup.criteria.filter(name => weight(name) > 0);
  const terms = used.map(name => coloured(name, make('span.term', `${weight(name)}·`, make('var', name))));
  const fraction = make(
    'span.fraction',
    make('span', terms.flatMap((term, i) => (i > 0 ? [' + ', term] : [term]))),
    make('span', used.map(weight).join(' + ')));
  const note = used.length > 0 ? ' A criterion with no value for a task drops out above and below.' : '';
  $('formula').replaceChildren(
    make('div', make('span', make('var', 'priority'), ' ='), used.length > 0 ? fraction : make('span', '½')),
    make('small', (ORDERS[strategy.insertion] ?? '') + note));
}

async function showRace() {
  if (!$('race-details').open || raced === sentence) return;
  const asked = (raced = sentence);
  $('race').replaceChildren();
  try {
    const runners = await post('chart/race', {sentence});
    const most = Math.max(1, ...runners.map(({tasks}) => tasks));
    if (asked === raced) $('race').replaceChildren(...runners.map(runner => lane(runner, most)));
  } catch (problem) {
    raced = null;
    // Showing the session again brings the new edition, and then the race.
    problem.outdated ? change(() => {}) : complain('request', problem.message);
  }
}

function lane({name, tasks, parsed}, most) {
  const bar = make(`i.${parsed ? '' : 'failed'}`);
  bar.style.width = `${(100 * tasks) / most}%`;
  const button = make('button.runner', make('span', name), make('span.shares', bar), make('b', number(tasks) + (parsed ? '' : ', no parse')));
  // The user's own weights stay in the list of edits, so that an undo brings them back.
  button.addEventListener('click', () => restart([...(isEdited(current()) ? asFirstAction() : []), ...asFirstAction(named(name))]));
  return titled(`Parse again with ${name}`, button);
}

const fileText = () => settings + offer(current().name).arcs;

function save() {
  const link = Object.assign(make('a'), {href: URL.createObjectURL(new Blob([fileText()])), download: 'workbench.strategy'});
  link.click();
  URL.revokeObjectURL(link.href);
}

$('strategy').addEventListener('change', ({target}) => target.value && act({do: 'switch', strategy: named(target.value)}));
$('insertion').addEventListener('change', ({target}) => amend({insertion: target.value}));
$('race-details').addEventListener('toggle', showRace);
onClick('rerun', () => restart(asFirstAction()));
onClick('save', () => whenShown(save));
onClick('copy', () => whenShown(() => navigator.clipboard.writeText(fileText()).then(() => notify('The strategy is copied.'), problem => complain('request', problem.message))));
