// All that the user has chosen and done. The server keeps none of it: each request carries it.
import {$} from './dom.js';

const NOTICE_MILLISECONDS = 8000;

export const session = {
  parser: 'chart',
  sentence: '',
  // `actions` are in the order of their steps, and a `serial` tells which was made last.
  // `reach` is the furthest step so far, and `parse` the one to show, if the user chose one.
  chart: {step: 0, reach: 0, parse: null, actions: [], tasks: 50, edges: 100},
  hpsg: {step: 0, constraint: 'cfg', backtrack: 'optimistic'},
};

let show = async () => {};
let renew = async () => {};
let edition = '';
let lastGood = null;
let pending = null;
let version = 0;
let noticeTimer = null;

/**
 * Sets how the session gets on the screen. The function takes a copy of it, asks the server, and
 * returns another function that draws the answer. `renewer` is awaited when the server has another
 * edition of its files than the page.
 */
export function showWith(loader, renewer) {
  [show, renew] = [loader, renewer];
}

/** Takes the edition that all further requests are about, and returns whether it is a new one. */
export function useEdition(name) {
  if (name === edition) return false;
  [edition, lastGood] = [name, null];
  return true;
}

export async function post(path, body) {
  const headers = {'Content-Type': 'application/json', 'Workbench-Edition': edition};
  const options = {method: 'POST', headers, body: JSON.stringify(body)};
  const response = await fetch(`api/${path}`, options).catch(() => {
    throw new Error('The workbench does not answer. Is the command still running?');
  });
  if (!response.ok) throw Object.assign(new Error((await response.text()).trim()), {refused: true, outdated: response.status === 409});
  return response.json();
}

/** What is wrong now, by its cause: the 'files', the typed 'sentence', or the last 'request'. */
export const problems = {files: '', sentence: '', request: ''};

/** Shows a problem until the same cause has another, or has none. */
export function complain(cause, message) {
  problems[cause] = message;
  const text = Object.values(problems).filter(Boolean).join('\n\n');
  if ($('problem').textContent !== text) $('problem').textContent = text;
  $('problem').hidden = !text;
}

/** Says for a few seconds that something has worked. */
export function notify(message) {
  clearTimeout(noticeTimer);
  $('notice').textContent = message;
  $('notice').hidden = !message;
  noticeTimer = setTimeout(() => ($('notice').hidden = true), NOTICE_MILLISECONDS);
}

/** Changes the session at once. While a request is on its way, changes add up to one more. */
export function change(edit) {
  edit(session);
  version++;
  pending ??= catchUp();
}

/** Runs something once the screen shows the session as it is. */
export async function whenShown(action) {
  while (pending) await pending;
  action();
}

async function catchUp() {
  setBusy(true);
  complain('request', '');
  for (let shown = -1; shown !== version; ) {
    shown = version;
    const copy = structuredClone(session);
    try {
      (await show(copy))();
      lastGood = copy;
      // The loader may have settled something, such as a step past the end.
      if (shown === version) Object.assign(session, structuredClone(copy));
    } catch (problem) {
      if (problem.outdated) {
        await renew().catch(failure => complain('request', failure.message));
        continue;
      }
      complain(problem.refused && copy.sentence !== lastGood?.sentence ? 'sentence' : 'request', problem.message);
      if (lastGood && JSON.stringify(lastGood) !== JSON.stringify(session)) {
        Object.assign(session, structuredClone(lastGood));
        version++;
      }
    }
  }
  pending = null;
  setBusy(false);
}

function setBusy(busy) {
  for (const main of document.querySelectorAll('main')) main.setAttribute('aria-busy', busy);
}

export const isSwitch = action => action.do === 'switch';

/**
 * Records an action at the current step. What was done to tasks at later steps no longer applies.
 * A later change of strategy keeps its step, since it sorts the agenda anew and would undo a move.
 * With `amends`, a change of strategy takes the place of one just before it.
 */
export function act(action, amends = false) {
  change(({chart}) => {
    const at = chart.step;
    const later = chart.actions.filter(old => old.at > at || (old.at === at && old.do === 'pick'));
    const switches = later.filter(isSwitch);
    chart.actions = chart.actions.filter(old => !later.includes(old));
    if (isSwitch(action)) chart.actions.push(...switches.splice(0).map(old => ({...old, at})));
    const last = chart.actions.at(-1);
    if (amends && last?.at === at && isSwitch(last)) chart.actions.pop();
    chart.actions.push({...action, at, serial: version}, ...switches);
    chart.step += action.do === 'pick' ? 1 : 0;
    chart.reach = chart.step;
    if (action.do === 'pick') chart.parse = null;
  });
}

/** Starts the chart parse again, with some actions at its first step. */
export function restart(actions) {
  change(({chart}) => Object.assign(chart, {step: 0, reach: 0, parse: null, actions}));
}
