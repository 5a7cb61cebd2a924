package org.cuteforce.mrs.internal.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.cuteforce.derivation.Node;
import org.jspecify.annotations.Nullable;

/** An MRS over cells, while it is composed and repaired. Not thread-safe. */
final class Draft {
  /** A predication. Its cells are numbered within the sentence. */
  static final class Atom {
    String predicate;

    /** If the predicate is a guess, the one that the word has without it. */
    @Nullable String fallback;

    final @Nullable String constant;
    int label;
    List<String> roles;
    int[] cells;

    /** The place of {@code ARG0} among the roles, or -1. */
    int own;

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

    /** Returns the cell of its {@code ARG0}, or {@link Cells#NONE}. */
    int variable() {
      return own < 0 ? Cells.NONE : cells[own];
    }

    boolean isGuessed() {
      return fallback != null;
    }

    /** Returns whether a cell is one of its arguments. They must be named by their roots. */
    boolean takes(int cell) {
      return IntStream.range(0, cells.length).anyMatch(role -> role != own && cells[role] == cell);
    }

    /** Returns the role of what it would modify, or -1: {@code ARG1}, unless that is a subject. */
    int modifiedRole() {
      return predicate.contains("_v_") || predicate.endsWith("_c") ? -1 : roles.indexOf("ARG1");
    }

    /** Gives the roles that have one cell another. */
    void replace(int cell, int other) {
      Arrays.setAll(cells, role -> role != own && cells[role] == cell ? other : cells[role]);
    }

    void drop(int role) {
      int[] kept = IntStream.range(0, cells.length).filter(other -> other != role).toArray();
      roles = IntStream.of(kept).mapToObj(roles::get).toList();
      cells = IntStream.of(kept).map(other -> cells[other]).toArray();
      own -= own > role ? 1 : 0;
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
