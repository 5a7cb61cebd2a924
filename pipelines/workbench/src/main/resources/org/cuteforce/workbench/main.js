// The frame of the page: the sentence, the choice of a parser, the steps and the keys.
import {$, dispatchKey, enable, make, number, onClick} from './dom.js';
import {change, complain, notify, post, problems, session, showWith, useEdition, whenShown} from './session.js';
import {readAddress, writeAddress} from './address.js';
import * as chart from './chart.js';
import * as hpsg from './hpsg.js';
import * as strategy from './strategy.js';

const EXAMPLE = 'The keeper watched the ferry from the tower.';
const PLAY_MILLISECONDS = 350;

/** Each has `load`, `go`, `first`, `next` and `BUTTONS`. */
const PARSERS = {chart, hpsg};

const parser = () => PARSERS[session.parser];
const step = () => session[session.parser].step;

let timeline = {step: 0, max: 0, end: 0};
let player = null;
let setup = null;

showWith(async copy => {
  const draw = await PARSERS[copy.parser].load(copy);
  return () => {
    showParser(copy.parser);
    timeline = draw();
    showTimeline();
    writeAddress(copy);
  };
}, renew);

function showParser(name) {
  for (const other of Object.keys(PARSERS)) {
    $(`${other}-parser`).hidden = other !== name;
    $(`use-${other}`).setAttribute('aria-pressed', other === name);
  }
  [$('first').textContent, $('next').textContent] = PARSERS[name].BUTTONS;
}

function showTimeline() {
  const {step: shown, max, end, marks, hasNext, status} = timeline;
  $('slider').max = max;
  $('slider').value = Math.min(step(), end);
  $('counter').replaceChildren('step ', make('b', number(shown)), ` of ${number(end)}`);
  $('status').replaceChildren(...status);
  $('marks').replaceChildren(...marks.filter(mark => mark.step <= max).map(mark => {
    const tick = make(`i.${mark.kind}`);
    tick.style.left = `${(100 * mark.step) / Math.max(1, max)}%`;
    return tick;
  }));
  for (const id of ['start', 'back']) enable(id, shown > 0);
  for (const id of ['forward', 'end', 'play']) enable(id, shown < end);
  enable('next', hasNext);
  if (shown === end) pause();
}

const go = to => parser().go(Math.max(0, to));
const by = steps => go(Math.min(step(), timeline.end) + steps);

function pause() {
  clearInterval(player);
  player = null;
  $('play').setAttribute('aria-pressed', false);
}

function play() {
  if (player) return pause();
  player = setInterval(() => (problems.request ? pause() : by(1)), PLAY_MILLISECONDS);
  $('play').setAttribute('aria-pressed', true);
}

function use(name) {
  pause();
  showParser(name);
  change(() => (session.parser = name));
}

/** A new sentence keeps the strategy, but the other actions name tasks that are gone. */
function ask(sentence, chosen = undefined) {
  pause();
  complain('sentence', '');
  $('sentence').value = sentence;
  change(() => {
    const actions = strategy.asFirstAction(chosen);
    Object.assign(session.chart, {step: 0, reach: 0, parse: null, actions});
    session.hpsg.step = 0;
    session.sentence = sentence;
  });
}

function offer(newSetup) {
  setup = newSetup;
  chart.setUp(setup);
  hpsg.setUp(setup);
  $('reload').hidden = setup.files.length === 0;
  $('reload').title = `Read again: ${setup.files.join(', ')}`;
}

/** Starts the parse again if the files have changed, and returns whether they have. */
function adopt(newSetup) {
  complain('files', newSetup.mistake);
  if (!useEdition(newSetup.edition)) return false;
  const chosen = strategy.afterReload(newSetup);
  offer(newSetup);
  ask(session.sentence, chosen);
  return true;
}

async function renew() {
  if (adopt(await post('setup', {}))) notify('The workbench was restarted, or has read changed files. The parse starts again.');
}

async function reload() {
  notify('');
  try {
    const read = await post('reload', {});
    await whenShown(() => {
      const outcome = adopt(read) ? '' : '. Nothing has changed.';
      notify(`Read again at ${new Date().toLocaleTimeString()}: ${read.files.join(', ')}${outcome}`);
    });
  } catch (problem) {
    complain(problem.refused ? 'files' : 'request', problem.message);
  }
}

function openAddress() {
  const given = readAddress(setup);
  session.parser = given.parser;
  session.hpsg.constraint = given.constraint ?? session.hpsg.constraint;
  session.hpsg.backtrack = given.backtrack ?? session.hpsg.backtrack;
  showParser(session.parser);
  ask(given.sentence ?? EXAMPLE, given.strategy);
}

const COMMANDS = {
  start: () => go(0),
  back: () => by(-1),
  forward: () => by(1),
  play,
  first: () => whenShown(() => parser().first()),
  next: () => whenShown(() => parser().next()),
  end: () => whenShown(() => go(timeline.end)),
  reload,
  help: () => $('keys').showModal(),
  'use-chart': () => use('chart'),
  'use-hpsg': () => use('hpsg'),
};

const STEP_KEYS = {
  ArrowLeft: COMMANDS.back,
  ArrowRight: COMMANDS.forward,
  'Shift+ArrowLeft': () => by(-10),
  'Shift+ArrowRight': () => by(10),
  Home: COMMANDS.start,
  End: COMMANDS.end,
};

const LETTER_KEYS = {
  f: COMMANDS.first,
  n: COMMANDS.next,
  p: play,
  a: () => $('tasks').focus(),
  c: () => $('edges').focus(),
  u: () => session.parser === 'chart' && chart.undo(),
  r: () => $('reload').hidden || reload(),
  '/': () => $('sentence').select(),
  '?': COMMANDS.help,
};

function listen() {
  for (const [id, command] of Object.entries(COMMANDS)) onClick(id, command);
  for (const button of document.querySelectorAll('.enlarge')) {
    button.addEventListener('click', () => {
      button.setAttribute('aria-pressed', button.closest('section').classList.toggle('large'));
    });
  }
  $('slider').addEventListener('input', () => go($('slider').valueAsNumber));
  $('ask').addEventListener('submit', event => {
    event.preventDefault();
    ask($('sentence').value);
    whenShown(() => problems.sentence || problems.request || $('forward').focus());
  });
  $('sentence').addEventListener('input', () => complain('sentence', ''));
  document.addEventListener('keydown', event => {
    const {target} = event;
    // A list keeps only ↑ and ↓ for itself.
    if ($('keys').open || target.matches('input:not([type=range], [type=checkbox])')) return;
    const ownArrows = target.matches('input[type=range]:not(#slider)');
    dispatchKey(event, ownArrows ? LETTER_KEYS : {...STEP_KEYS, ...LETTER_KEYS});
  });
  addEventListener('hashchange', openAddress);
  addEventListener('resize', () => change(() => {}));
}

try {
  offer(await post('setup', {}));
  useEdition(setup.edition);
  complain('files', setup.mistake);
  listen();
  openAddress();
} catch (problem) {
  complain('request', problem.message);
}
