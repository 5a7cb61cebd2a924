package org.cuteforce.format;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.format.internal.draw.OverlayDrawing;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.format.internal.draw.SvgDocument;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** What trees and arcs are drawn on. A sentence without a word gets no drawing. */
enum Canvas {
  SVG,
  HTML;

  Notation derivations(Style style) {
    if (style.has(Style.Option.UD)) {
      return Notation.of(this::dependencies, Layers.UD).in(this::file);
    }
    boolean ranked = style.has(Style.Option.RANKED);
    boolean meaning = style.has(Style.Option.MEANING);
    return new Notation(
        meaning ? List.of(Layers.DERIVATIONS, Layers.SEMANTICS) : List.of(Layers.DERIVATIONS),
        (sheet, out) -> {
          List<Analysis> readings = TreeNotations.readings(sheet);
          for (int i = 0; i < readings.size() && (ranked || i == 0); i++) {
            Analysis one = readings.get(i);
            Arcs graph = meaning ? one.mrs().map(mrs -> new Arcs(one, mrs)).orElse(null) : null;
            draw(one.sentence(), DerivationDrawing.of(one, ranked ? i + 1 : 0), graph, out);
          }
        },
        this::file);
  }

  Notation overlay(Style style) {
    return OverlayNotations.of(
            style,
            "",
            (tree, rank, out) -> {
              if (!tree.root().children().isEmpty()) {
                draw(tree.sentence(), OverlayDrawing.of(tree), null, out);
              }
            })
        .in(this::file);
  }

  private void draw(Sentence sentence, Sketch tree, @Nullable Arcs graph, StringBuilder out) {
    line(sentence, () -> Svg.write(tree, graph, Svg.WIDTH, this == SVG, out), out);
  }

  private void line(Sentence sentence, Runnable drawing, StringBuilder out) {
    if (this == SVG) {
      drawing.run();
    } else {
      Svg.figure(sentence, drawing, out);
    }
    out.append('\n');
  }

  private void dependencies(Sheet sheet, StringBuilder out) {
    List<Arcs.Word> shown = new ArrayList<>();
    for (UdWord word : sheet.ud()) {
      String hover =
          (word.lemma() + "\n" + word.xpos() + "\n" + word.features().replace('|', '\n')).strip();
      shown.add(
          new Arcs.Word(
              UdWriter.form(sheet.sentence(), shown.size()),
              word.upos(),
              hover,
              word.head(),
              word.relation()));
    }
    if (!shown.isEmpty()) {
      line(sheet.sentence(), () -> Svg.write(new Arcs(shown), Svg.WIDTH, this == SVG, out), out);
    }
  }

  private OutputStream file(OutputStream out) {
    return this == SVG ? new SvgDocument(out) : Drawing.page("CuteForce trees", "", out);
  }
}
