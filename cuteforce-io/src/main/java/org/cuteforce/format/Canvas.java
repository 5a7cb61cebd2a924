package org.cuteforce.format;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.Caption;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.format.internal.draw.OverlayDrawing;
import org.cuteforce.format.internal.draw.Sketch;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.format.internal.draw.SvgDocument;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.ud.UdWord;
import org.jspecify.annotations.Nullable;

/** What trees and arcs are drawn on. A sentence without a word gets no drawing. */
enum Canvas {
  SVG,
  HTML;

  Notation derivations(Style style) {
    boolean marks = this == HTML && style.has(Style.Option.ENTITIES);
    List<Layer<?>> layers = new ArrayList<>(marks ? List.of(Layers.MENTIONS) : List.of());
    if (style.has(Style.Option.UD)) {
      layers.add(Layers.UD);
      return new Notation(
          List.copyOf(layers),
          (sheet, out) -> dependencies(sheet, caption(sheet, marks), out),
          this::file);
    }
    boolean ranked = style.has(Style.Option.RANKED);
    boolean meaning = style.has(Style.Option.MEANING);
    layers.addAll(
        meaning ? List.of(Layers.DERIVATIONS, Layers.SEMANTICS) : List.of(Layers.DERIVATIONS));
    return new Notation(
        List.copyOf(layers),
        (sheet, out) -> {
          List<Analysis> readings = TreeNotations.readings(sheet);
          for (int i = 0; i < readings.size() && (ranked || i == 0); i++) {
            Analysis one = readings.get(i);
            Arcs graph = meaning ? one.mrs().map(mrs -> new Arcs(one, mrs)).orElse(null) : null;
            draw(caption(sheet, marks), DerivationDrawing.of(one, ranked ? i + 1 : 0), graph, out);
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
                draw(caption(Sheet.of(tree.sentence()), false), OverlayDrawing.of(tree), null, out);
              }
            })
        .in(this::file);
  }

  private String caption(Sheet sheet, boolean marks) {
    return this == SVG
        ? ""
        : Caption.of(
            sheet.sentence().text(),
            marks ? sheet.mentions() : List.of(),
            sheet.place().document());
  }

  private void draw(String caption, Sketch tree, @Nullable Arcs graph, StringBuilder out) {
    line(caption, () -> Svg.write(tree, graph, Svg.WIDTH, this == SVG, out), out);
  }

  private void line(String caption, Runnable drawing, StringBuilder out) {
    if (this == SVG) {
      drawing.run();
    } else {
      Svg.figure(caption, drawing, out);
    }
    out.append('\n');
  }

  private void dependencies(Sheet sheet, String caption, StringBuilder out) {
    if (!sheet.ud().isEmpty()) {
      line(caption, () -> Svg.write(dependencies(sheet), Svg.WIDTH, this == SVG, out), out);
    }
  }

  static Arcs dependencies(Sheet sheet) {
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
    return new Arcs(shown);
  }

  OutputStream file(OutputStream out) {
    return this == SVG ? new SvgDocument(out) : Drawing.page("CuteForce", "", out);
  }
}
