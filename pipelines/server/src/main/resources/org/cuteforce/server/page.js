const [form, work, error, warnings, result, api, curl] =
  ['form', '#work', '#error', '#warnings', '#result', '#api', '#curl'].map(name => document.querySelector(name));
const DRAWINGS = {meaning: 'Meaning graph', ud: 'Dependencies', derivation: 'Derivation'};
const MOST_SHOWN = 200_000;
const hasFacts = form.dataset.parser === 'hpsg';
const make = (tag, properties) => Object.assign(document.createElement(tag), properties);
const parsed = html => new DOMParser().parseFromString(html, 'text/html');
let running = new AbortController();

async function post(options, body, signal) {
  const type = typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream';
  const response = await fetch('document?' + new URLSearchParams(options),
    {method: 'POST', headers: {'Content-Type': type}, body, signal},
  ).catch(cause => { throw signal?.aborted ? cause : new Error('The server does not answer.'); });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

// A drawing is many times the size of the facts, so it is fetched when it is opened.
function offerDrawings(figure) {
  if (!hasFacts || figure.querySelector('details')) return;
  for (const [layers, title] of Object.entries(DRAWINGS)) {
    const details = make('details', {className: layers});
    const summary = make('summary', {textContent: title});
    details.append(summary);
    details.ontoggle = async () => {
      if (!details.open || details.querySelector('svg')) return;
      details.replaceChildren(summary, 'Drawing…');
      try {
        const sentence = figure.querySelector('figcaption').textContent;
        const response = await post({format: 'html', layers, lines: '', input: 'text'}, sentence);
        summary.nextSibling.replaceWith(parsed(await response.text()).querySelector('.drawing') ?? 'There is none.');
      } catch (failure) {
        summary.nextSibling.replaceWith(failure.message);
      }
    };
    figure.append(details);
  }
}

function figureOf(markup) {
  const figure = make('figure', {className: 'sentence', innerHTML: markup.slice(0, markup.indexOf('</figure>'))});
  offerDrawings(figure);
  return figure;
}

function show(output, format) {
  // The server has escaped the user's text, so only its own markup can match.
  const figures = format === 'html' ? output.split('<figure class="sentence">').slice(1) : [];
  if (figures.length > 0) {
    present(figures, result, output.includes('<table class="facts">'), figureOf);
  } else if (format === 'html' || !output.trim()) {
    result.replaceChildren(make('p', {textContent: 'No sentence was found.'}));
  } else {
    const isLong = output.length > MOST_SHOWN;
    const view = format === 'svg' && !isLong ? make('div', {className: 'drawing'}) : make('pre');
    view.tabIndex = 0;
    view.classList.toggle('prose', !/^(tree|facts|triples|entities|ud|conll.*)$/.test(format));
    view.append(view.matches('pre') ? output.slice(0, MOST_SHOWN) : parsed(output).querySelector('svg'));
    const download = make('button', {
      textContent: isLong ? 'This is the start. Download all' : 'Download',
      onclick: () => save('result.' + format, new Blob([output])),
    });
    result.replaceChildren(download, view);
  }
}

async function parse() {
  running.abort();
  const {signal} = running = new AbortController();
  const [file] = form.file.files, text = form.text.value, format = form.format.value;
  const isTable = /\.(csv|tsv|json|jsonl|xlsx)(\.\w+)?$/i.test(file?.name ?? '');
  const options = {format};
  if (format === 'html' && hasFacts) Object.assign(options, {layers: 'facts', entities: ''});
  if (file) options.name = file.name;
  if (isTable && form.column.value) options['text-column'] = form.column.value;
  form.column.parentElement.hidden = !isTable;
  api.href = 'parse?' + new URLSearchParams({input: text.slice(0, 500), derivation: 'udf', mrs: 'simple'});
  curl.textContent = `curl --data-binary @notes.txt '${new URL('document?format=' + format, location)}'`;
  error.textContent = '';
  warnings.replaceChildren();
  work.hidden = false;
  result.ariaBusy = 'true';
  try {
    if (!file && !text.trim()) throw new Error('Type some text, or choose a file.');
    const response = await post(options, file ?? text, signal);
    show(await response.text(), format);
    // The browser joins the headers with commas, which warnings have too.
    const said = response.headers.get('CuteForce-Warning')?.split(/, (?=(?:row|sentence) \d|the document\b)/) ?? [];
    warnings.append(...said.map(warning => make('li', {textContent: warning})));
  } catch (failure) {
    if (signal.aborted) return;
    result.replaceChildren();
    error.textContent = failure.message;
  }
  work.hidden = true;
  result.ariaBusy = 'false';
}

const table = Array.from(form.format.options).find(option => option.value === 'html');
form.format.prepend(Object.assign(table, {value: 'html', text: hasFacts ? 'a table of facts' : 'trees'}));
form.format.value = 'html';
// DELPH-IN's API gives what only the HPSG parser has.
api.parentElement.hidden = !hasFacts;
form.format.onchange = form.file.onchange = parse;
form.text.oninput = () => { form.file.value = ''; };
form.text.onkeydown = event => event.key === 'Enter' && (event.ctrlKey || event.metaKey) && parse();
form.onsubmit = event => {
  event.preventDefault();
  parse();
};
// By now the browser has put back what was typed before a visit to another page.
addEventListener('pageshow', ({persisted}) => persisted || setTimeout(parse));
