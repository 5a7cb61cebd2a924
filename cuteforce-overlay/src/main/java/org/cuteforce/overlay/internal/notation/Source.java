package org.cuteforce.overlay.internal.notation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.overlay.internal.atn.Block;
import org.jspecify.annotations.Nullable;

/** What some files declare, with the later ones laid over the earlier. Names are not looked up. */
final class Source {
  final Map<String, Definition> classes = new LinkedHashMap<>();
  final Map<String, Definition> conditions = new LinkedHashMap<>();
  final Map<String, Frame> frames = new LinkedHashMap<>();
  final Map<String, Section> networks = new LinkedHashMap<>();
  final Map<String, Section> sharedArcs = new LinkedHashMap<>();
  final Map<String, Test> tests = new LinkedHashMap<>();
  final Map<String, Symbol> insides = new LinkedHashMap<>();
  final List<Symbol> fragments = new ArrayList<>();
  final List<Symbol> promoted = new ArrayList<>();
  final List<Expression> forbidden = new ArrayList<>();
  @Nullable Symbol start;

  record Definition(Symbol name, Expression meaning) {}

  record Frame(Symbol name, Expression takers, Expression fillers) {}

  /** A network, or arcs that several networks include. */
  record Section(Symbol name, String category, List<Entry> entries) {}

  sealed interface Entry {}

  record Include(Symbol name) implements Entry {}

  record Final(List<Symbol> states, Expression condition) implements Entry {}

  /** A line of arcs: its steps follow each other, with unnamed states between them. */
  record Route(List<Symbol> from, Symbol to, String wrap, List<Step> steps) implements Entry {}

  /** One arc: a network, a chunk, or a choice of word classes. */
  record Step(List<Symbol> taken, Symbol function, Expression condition) {}

  record Test(Block block, List<Symbol> indexes, Symbol name, int score, Expression condition) {}
}
