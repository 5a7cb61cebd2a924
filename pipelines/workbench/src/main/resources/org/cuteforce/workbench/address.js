// The page's address, which holds what a reload or a link should bring back.
import * as strategy from './strategy.js';

let written = '';

export function writeAddress({parser, sentence, hpsg, chart}) {
  const fields = {parser, sentence, constraint: hpsg.constraint, backtrack: hpsg.backtrack};
  const chosen = strategy.lastIn(chart.actions);
  if (chosen) {
    // The figures of a strategy as it is offered are left out, since its file may change.
    fields.strategy = chosen.name;
    if (strategy.isEdited(chosen)) Object.assign(fields, {insertion: chosen.insertion, threshold: chosen.threshold}, chosen.weights);
  }
  const hash = `#${new URLSearchParams(fields)}`;
  if (hash !== written) history.replaceState(null, '', (written = hash));
}

/** Returns what the address says, without what this workbench does not offer. */
export function readAddress(setup) {
  const given = new URLSearchParams(location.hash.slice(1));
  const among = (name, choices) => choices.find(choice => choice === given.get(name));
  const upTo = (name, most) => Math.min(most, Math.max(0, Number(given.get(name)) || 0));
  const name = among('strategy', setup.strategies.map(offer => offer.name));
  const insertion = among('insertion', setup.insertions);
  const weights = Object.fromEntries(setup.criteria.map(criterion => [criterion, Math.round(upTo(criterion, strategy.MAX_WEIGHT))]).filter(([, weight]) => weight > 0));
  return {
    parser: among('parser', ['chart', 'hpsg']) ?? 'chart',
    sentence: given.get('sentence'),
    constraint: among('constraint', setup.constraints),
    backtrack: among('backtrack', setup.backtrackings),
    strategy: insertion ? {name: name ?? setup.strategy, insertion, weights, threshold: upTo('threshold', 1)} : name && strategy.named(name),
  };
}
