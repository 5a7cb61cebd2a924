package org.cuteforce.format.internal.draw;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Fits a tree to a width without shrinking its text, as a printed paper does: a phrase that makes
 * its mother too wide leaves a stub, and is drawn on its own.
 */
final class Layout {
  private record Open(Sketch node, List<Box> children) {}

  private Layout() {}

  static Box of(Sketch root, int width) {
    Deque<Open> open = new ArrayDeque<>();
    open.push(new Open(root, new ArrayList<>()));
    while (true) {
      Open top = open.getFirst();
      if (top.children.size() < top.node.children().size()) {
        open.push(new Open(top.node.children().get(top.children.size()), new ArrayList<>()));
        continue;
      }
      Box box = fit(open.pop().node, top.children, width);
      if (open.isEmpty()) {
        return box;
      }
      open.getFirst().children.add(box);
    }
  }

  private static Box fit(Sketch node, List<Box> children, int width) {
    Box box = new Box(node, children);
    while (box.width() > width) {
      List<Box> row = new ArrayList<>(box.children);
      int best = 0;
      long leastWidth = 0;
      int bestSaving = 0;
      for (int i = 0; i < row.size(); i++) {
        int saving = saving(row.get(i));
        leastWidth += row.get(i).width() - saving;
        if (saving > bestSaving) {
          best = i;
          bestSaving = saving;
        }
      }
      if ((leastWidth > width || bestSaving == 0) && row.size() > 2) {
        box = inRuns(box, width);
      } else if (bestSaving > 0) {
        row.set(best, row.get(best).stub());
        box = new Box(box.node, row);
      } else {
        break;
      }
    }
    return box;
  }

  private static int saving(Box box) {
    return box.children.isEmpty() ? 0 : Math.max(0, box.width() - box.stub().width());
  }

  /** Cuts a row that has too many children, such as a long one of fragments, into shorter rows. */
  private static Box inRuns(Box box, int width) {
    List<Box> stubs = new ArrayList<>();
    int head = -1;
    for (int from = 0, to; from < box.children.size(); from = to) {
      int used = Box.LABEL_HEIGHT; // leaves room for the label to overhang
      // Two to a run at least and never all, so that rows get shorter whatever the width.
      for (to = from; to < box.children.size(); to++) {
        used += box.children.get(to).width() - saving(box.children.get(to));
        if ((used > width || to - from == box.children.size() - 1) && to >= from + 2) {
          break;
        }
      }
      boolean hasHead = box.node.head() >= from && box.node.head() < to;
      head = hasHead ? stubs.size() : head;
      List<Box> run = box.children.subList(from, to);
      String hover = "Some of the children of " + Markup.shorten(box.node.label(), 80);
      Sketch node =
          new Sketch(
              "…",
              "",
              hover,
              Sketch.Tone.LEXICAL,
              hasHead ? box.node.head() - from : -1,
              nodes(run));
      stubs.add(
          run.size() == 1 && saving(run.get(0)) == 0 ? run.get(0) : fit(node, run, width).stub());
    }
    Sketch whole = box.node;
    return new Box(
        new Sketch(whole.label(), whole.note(), whole.hover(), whole.tone(), head, nodes(stubs)),
        stubs);
  }

  private static List<Sketch> nodes(List<Box> boxes) {
    return boxes.stream().map(box -> box.node).toList();
  }
}
