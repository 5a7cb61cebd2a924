// The chart parser: where its parses lie, which one is shown, and the user's edits.
import {$, count, make, number, picture, signed, titled, treeWidth} from './dom.js';
import {change, isSwitch, post, session} from './session.js';
import {describe, showAgenda} from './agenda.js';
import {showEdges} from './edges.js';
import * as strategy from './strategy.js';

export const BUTTONS = ['First parse', 'Next parse'];

/** The whole parse under the user's actions. It is asked for again only when they change. */
let course = null;
let courseKey = '';

/** The index of the parse on the screen, or null for the cover. */
let shown = null;

export function setUp(setup) {
  courseKey = '';
  strategy.setUp(setup);
}

export function go(step, parse = null) {
  change(({chart}) => Object.assign(chart, {step, parse}));
}

const goToParse = index => go(course.parses[index].step, index);

export function first() {
  course?.parses.length > 0 ? goToParse(0) : go(course?.end ?? 0);
}

export function next() {
  const index = shown === null ? 0 : shown + 1;
  index < course?.parses.length ? goToParse(index) : go(course?.end ?? 0, shown);
}

function madeLast() {
  const serials = session.chart.actions.map(({serial}) => serial ?? -1);
  return serials.lastIndexOf(Math.max(...serials));
}

/** Takes an action back, with the later ones that name tasks, which it may have brought about. */
export function undo(index = madeLast()) {
  if (index < 0) return;
  change(({chart}) => {
    const [action, ...later] = chart.actions.splice(index);
    if (!action) return;
    chart.actions.push(...later.filter(isSwitch));
    chart.step = chart.reach = Math.min(chart.step, action.at);
    chart.parse = null;
  });
}

export async function load({sentence, chart}) {
  const question = {sentence, actions: chart.actions.map(action => ({...action, serial: undefined}))};
  const key = JSON.stringify(question);
  const whole = key === courseKey ? course : await post('chart/course', question);
  chart.step = Math.min(chart.step, whole.end);
  chart.reach = Math.min(Math.max(chart.reach, chart.step), whole.end);
  const found = whole.parses.filter(parse => parse.step <= chart.step);
  const latest = found.length > 0 ? found.findIndex(parse => parse.step === found.at(-1).step) : null;
  const parse = chart.parse !== null && chart.parse < found.length ? chart.parse : latest;
  const {step, tasks, edges} = chart;
  const view = await post('chart/state', {...question, step, parse, tasks, edges, width: treeWidth('parse-tree')});
  return () => {
    [course, courseKey, shown] = [whole, key, parse];
    showEdges(view, course.words);
    showAgenda(view, course.words);
    strategy.show(view, sentence);
    showParses(view, found.length);
    showEdits(chart.actions, step);
    return {
      step,
      end: course.end,
      max: Math.max(chart.reach, course.parses[0]?.step ?? course.end),
      hasNext: step < course.end || (shown ?? -1) + 1 < course.parses.length,
      marks: [
        ...course.parses.map(({step: at}) => ({step: at, kind: 'parse'})),
        ...chart.actions.map(({at}) => ({step: at, kind: 'action'})),
      ],
      status: status(view),
    };
  };
}

function status({step, last}) {
  const parts = last ? ['Ran ', ...describe(last, course.words)] : ['No task has run yet.'];
  const completed = course.parses.filter(parse => parse.step === step).length;
  if (completed > 0) parts.push(make('span.badge.good', `completes ${count(completed, 'parse')}`));
  if (step === course.end) {
    const reason = course.limited ? 'the task limit is reached' : 'the agenda is empty';
    parts.push(make(`span.badge.${course.parses.length > 0 ? '' : 'bad'}`, reason));
  }
  return parts;
}

function showParses(view, found) {
  const {parses, unlisted, limited} = course;
  const options = parses.map(({step, score}, i) =>
    new Option(`${i + 1} · step ${number(step)} · score ${signed(score)}${i < found ? '' : ' · ahead'}`, i));
  if (shown === null) options.unshift(new Option('Best fragments so far', ''));
  $('parses').replaceChildren(...options);
  $('parses').value = shown ?? '';
  const total = `${unlisted || limited ? 'at least ' : ''}${parses.length}`;
  $('parses-note').textContent = parses.length > 0
    ? `${found} found, of ${total}`
    : `No full parse${limited ? ' within the task limit' : ''}`;
  $('parse-tree').replaceChildren(picture(view.tree));
  $('parse-tree').scrollTop = shown === null ? $('parse-tree').scrollHeight : 0;
}

function caption(action) {
  switch (action.do) {
    case 'pick': return `ran #${action.task}`;
    case 'delete': return `deleted #${action.task}`;
    case 'move': return `#${action.task} before #${action.before}`;
    default: return strategy.caption(action.strategy);
  }
}

function showEdits(actions, step) {
  const hadFocus = $('edits').contains(document.activeElement);
  $('edits').hidden = actions.length === 0;
  $('edits').replaceChildren(make('b', 'Your edits'), ...actions.map((action, index) => {
    const chip = make(`button.edit.${action.at > step ? 'ahead' : ''}`, make('b', action.at), ` ${caption(action)} ×`);
    chip.addEventListener('click', () => undo(index));
    return titled(`At step ${action.at}. Click to undo this and all later edits of the agenda.`, chip);
  }));
  if (hadFocus) $('forward').focus();
}

$('parses').addEventListener('change', ({target}) => {
  if (target.value !== '') {
    const index = Number(target.value);
    go(Math.max(session.chart.step, course.parses[index].step), index);
  }
});
