package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Node;
import org.jspecify.annotations.Nullable;

/** An MRS over cells, while it is composed and repaired. Not thread-safe. */
final class Draft {
  /** A predication. Its cells are numbered within the sentence. */
  static final class Atom {
    String predicate;
    final @Nullable String constant;
    int label;
    final List<String> roles;
    final int[] cells;

    /** The place of {@code ARG0} among the roles, or -1. */
    final int own;

    final boolean isQuantifier;
    final int begin;
    final int end;

    Atom(
        Template.Relation relation,
        String predicate,
        @Nullable String constant,
        int base,
        int begin,
        int end) {
      this.predicate = predicate;
      this.constant = constant;
      label = base + relation.label();
      roles = relation.roles();
      cells = new int[roles.size()];
      for (int i = 0; i < cells.length; i++) {
        cells[i] = base + relation.cells()[i];
      }
      own = relation.own();
      isQuantifier = relation.isQuantifier();
      this.begin = begin;
      this.end = end;
    }
  }

  final Cells cells;
  final List<Atom> atoms = new ArrayList<>();
  final List<Template.Link> links = new ArrayList<>();

  /** The label that the top handle leads to, and the main event. */
  int top;

  int index;

  Draft(Cells cells) {
    this.cells = cells;
  }

  void clear() {
    cells.clear();
    atoms.clear();
    links.clear();
    top = Cells.NONE;
    index = Cells.NONE;
  }

  /** Adds a template's cells and constraints, and returns its first cell. */
  int open(Template template) {
    int base = cells.add(template.values());
    int[] shares = template.shares();
    for (int i = 0; i < shares.length; i += 3) {
      cells.share(base + shares[i], base + shares[i + 1], shares[i + 2]);
    }
    for (int i = template.links().size() - 1; i >= 0; i--) {
      Template.Link link = template.links().get(i);
      if (link.ofHandles()) {
        cells.restrict(base + link.left(), Values.HANDLE);
        cells.restrict(base + link.right(), Values.HANDLE);
      }
      links.add(
          new Template.Link(
              base + link.left(), link.relation(), base + link.right(), link.ofHandles()));
    }
    return base;
  }

  void add(Atom atom) {
    atoms.add(atom);
    cells.restrict(atom.label, Values.HANDLE);
    if (atom.own >= 0) {
      cells.mark(atom.cells[atom.own], atom.isQuantifier ? Cells.BOUND : Cells.INTRODUCED);
    }
  }

  /** Adds a template that takes nothing from an entry, and returns its first cell. */
  int add(Template template, int begin, int end, List<Node> daughters) {
    int base = open(template);
    for (int i = template.relations().size() - 1; i >= 0; i--) {
      Template.Relation relation = template.relations().get(i);
      Node part = relation.daughter() == Template.WHOLE ? null : daughters.get(relation.daughter());
      String constant = relation.constant().isEmpty() ? null : relation.constant();
      add(
          new Atom(
              relation,
              relation.predicate(),
              constant,
              base,
              part == null ? begin : part.begin(),
              part == null ? end : part.end()));
    }
    return base;
  }

  /** Renumbers the cells that the MRS names, and drops the others unless they were kept. */
  void compact() {
    for (Atom atom : atoms) {
      atom.label = cells.keep(atom.label);
      for (int i = 0; i < atom.cells.length; i++) {
        atom.cells[i] = cells.keep(atom.cells[i]);
      }
    }
    links.replaceAll(
        link ->
            new Template.Link(
                cells.keep(link.left()),
                link.relation(),
                cells.keep(link.right()),
                link.ofHandles()));
    cells.dropOthers();
  }
}
