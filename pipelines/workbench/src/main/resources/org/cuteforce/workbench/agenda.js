// The agenda: each task with its criteria's shares, and the ways to reorder, delete and pick.
import {$, asOption, choose, count, dispatchKey, enable, make, onClick, phrase, titled} from './dom.js';
import {act, change, whenShown} from './session.js';
import {pointAt} from './edges.js';
import {coloured, weightOf} from './strategy.js';

const MAX_TASKS = 5000;

let tasks = [];
let index = 0;

/** The step and the strategy. When either changes, the choice returns to the next task. */
let situation = '';

/** The id of the task that the choice follows to its new place. */
let followed = null;
let dragged = null;

/** Returns a task in words. */
export function describe(task, words) {
  const quoted = span => make('q', phrase(words, span, 4));
  const parts = [make(`span.kind.${task.kind}`, task.kind), ' ', make('b', task.network), make('small', ` ${task.state}`), ' '];
  if (task.kind === 'pop') return [...parts, quoted(task)];
  parts.push('→ ', make('code', task.arc), ' ');
  return task.takes ? [...parts, quoted(task.takes)] : [...parts, make('small', 'at '), quoted({from: task.to, to: task.to + 1})];
}

export function showAgenda(view, words) {
  const {items, total} = view.agenda;
  const kept = items.findIndex(task => task.id === followed);
  const now = `${view.step} ${view.settings}`;
  index = now !== situation ? 0 : kept >= 0 ? kept : Math.min(index, items.length - 1);
  [tasks, situation] = [items, now];
  $('agenda-count').textContent = count(total, 'task');
  $('more-tasks').hidden = items.length >= Math.min(total, MAX_TASKS);
  const rows = tasks.map((task, i) => row(task, i, words));
  $('tasks').replaceChildren(...(total > 0 ? rows : [make('p.empty', 'The agenda is empty.')]));
  select(index);
}

function row(task, position, words) {
  const shares = task.shares.map(({criterion, share}) => {
    const part = coloured(criterion, titled(`${criterion} ${share.toFixed(3)}`, make('i')));
    part.style.width = `${100 * share}%`;
    return part;
  });
  const text = make('span.what', describe(task, words));
  const element = make(
    `div.task.${task.fresh ? 'fresh' : ''}`,
    make('small.id', `#${task.id}`), titled(text.textContent, text), make('span.shares', shares),
    make('span.priority', task.priority.toFixed(2)));
  element.draggable = true;
  element.addEventListener('click', () => select(position));
  element.addEventListener('dblclick', EDITS.pick);
  element.addEventListener('dragstart', () => select((dragged = position)));
  element.addEventListener('dragend', () => (dragged = null));
  element.addEventListener('dragover', event => {
    if (dragged === null) return;
    event.preventDefault();
    element.classList.add('target');
  });
  element.addEventListener('dragleave', () => element.classList.remove('target'));
  element.addEventListener('drop', event => {
    event.preventDefault();
    element.classList.remove('target');
    whenShown(() => move(index, position));
  });
  return asOption(element, `task-${task.id}`);
}

function select(position) {
  index = Math.max(0, Math.min(position, tasks.length - 1));
  const task = tasks[index];
  followed = task?.id;
  choose($('tasks'), task && $(`task-${task.id}`));
  pointAt(task);
  for (const id of ['pick', 'delete']) enable(id, Boolean(task));
  for (const id of ['top', 'up']) enable(id, index > 0);
  enable('down', index < tasks.length - 1);
  $('task-detail').replaceChildren(...(task ? details(task) : []));
}

function details({id, priority, shares}) {
  if (shares.length === 0) return [make('b', `#${id}`), 'No criterion applies, so the priority is one half.'];
  const total = shares.reduce((sum, {criterion}) => sum + weightOf(criterion), 0);
  return [make('b', `#${id}: ${priority.toFixed(3)} =`), ...shares.map(({criterion, value, share}) => titled(
    `value ${value.toFixed(3)} × weight ${weightOf(criterion)} ÷ ${total}`,
    make('span.share', coloured(criterion, make('i.key')), `${criterion} `, make('b', share.toFixed(3)))))];
}

/** Puts the task in one place before the task in another. */
function move(from, to) {
  if (tasks[from] && tasks[to] && to !== from && to !== from + 1) {
    act({do: 'move', task: tasks[from].id, before: tasks[to].id});
  }
}

const onChosen = kind => () => whenShown(() => tasks[index] && act({do: kind, task: tasks[index].id}));

const EDITS = {
  pick: onChosen('pick'),
  delete: onChosen('delete'),
  top: () => whenShown(() => move(index, 0)),
  up: () => whenShown(() => move(index, index - 1)),
  down: () => whenShown(() => move(index + 1, index)),
};

for (const [id, edit] of Object.entries(EDITS)) onClick(id, edit);
onClick('more-tasks', () => change(({chart}) => (chart.tasks = Math.min(MAX_TASKS, 4 * chart.tasks))));
$('tasks').addEventListener('keydown', event => dispatchKey(event, {
  ArrowUp: () => whenShown(() => select(index - 1)),
  ArrowDown: () => whenShown(() => select(index + 1)),
  'Shift+ArrowUp': EDITS.up,
  'Shift+ArrowDown': EDITS.down,
  Enter: EDITS.pick,
  Delete: EDITS.delete,
  Backspace: EDITS.delete,
  t: EDITS.top,
}));
