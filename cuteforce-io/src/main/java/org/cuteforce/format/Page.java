package org.cuteforce.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.cuteforce.entity.Mention;
import org.cuteforce.format.internal.draw.Arcs;
import org.cuteforce.format.internal.draw.Caption;
import org.cuteforce.format.internal.draw.DerivationDrawing;
import org.cuteforce.format.internal.draw.FactTable;
import org.cuteforce.format.internal.draw.Svg;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;

/** The format {@code html}: a sentence with its facts, and with drawings that open on a click. */
final class Page {
  /** What a figure can hold, by the names of {@link Style#layers}. */
  private enum Part {
    FACTS("", Layers.OWN_TRIPLES),
    MEANING("Meaning graph", Layers.SEMANTICS),
    UD("Dependencies", Layers.UD),
    DERIVATION("Derivation", Layers.DERIVATIONS);

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // A layer is only a name.
    private final Layer<?> layer;

    Part(String title, Layer<?> layer) {
      this.title = title;
      this.layer = layer;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Style style;
  private final List<Part> parts;

  private Page(Style style) {
    this.style = style;
    parts =
        style.layers().isEmpty()
            ? List.of(Part.values())
            : style.layers().stream().map(Page::part).toList();
  }

  private static Part part(String name) {
    return Stream.of(Part.values())
        .filter(part -> part.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "html has no layer '" + name + "'; choose from " + List.of(Part.values())));
  }

  static Notation notation(Style style) {
    if (style.has(Style.Option.RANKED) && !style.has(Style.Option.UD)) {
      return Canvas.HTML.derivations(style);
    }
    Page page = new Page(style);
    List<Layer<?>> layers = new ArrayList<>();
    page.parts.forEach(part -> layers.add(part.layer));
    if (style.has(Style.Option.ENTITIES)) {
      layers.add(Layers.MENTIONS);
    }
    return new Notation(List.copyOf(layers), page::write, Canvas.HTML::file);
  }

  private void write(Sheet sheet, StringBuilder out) {
    if (sheet.sentence().tokens().isEmpty()) {
      return;
    }
    List<Mention> mentions = style.has(Style.Option.ENTITIES) ? sheet.mentions() : List.of();
    Svg.figure(
        Caption.of(sheet.sentence().text(), mentions, sheet.place().document()),
        // An analysis from a treebank has only what needs no model.
        () ->
            parts.stream()
                .filter(part -> sheet.gives(part.layer))
                .forEach(part -> write(part, sheet, mentions, out)),
        out);
    out.append('\n');
  }

  private void write(Part part, Sheet sheet, List<Mention> mentions, StringBuilder out) {
    switch (part) {
      case FACTS ->
          FactTable.write(
              sheet.get(Layers.OWN_TRIPLES).rows(),
              sheet.get(Layers.OWN_FACTS).rows(),
              mentions,
              out);
      case MEANING ->
          sheet
              .mrs()
              .ifPresent(
                  mrs ->
                      drawing(
                          part,
                          style.has(Style.Option.MEANING),
                          () -> Svg.write(new Arcs(sheet, mrs), Svg.WIDTH, false, out),
                          out));
      case UD ->
          drawing(
              part,
              style.has(Style.Option.UD),
              () -> Svg.write(Canvas.dependencies(sheet), Svg.WIDTH, false, out),
              out);
      case DERIVATION ->
          drawing(
              part,
              !sheet.gives(Part.FACTS.layer),
              () -> Svg.write(DerivationDrawing.of(sheet, 0), Svg.WIDTH, false, out),
              out);
    }
  }

  private void drawing(Part part, boolean isAsked, Runnable svg, StringBuilder out) {
    out.append("<details class=\"").append(part);
    out.append(isAsked || !parts.contains(Part.FACTS) ? "\" open=\"\">" : "\">");
    out.append("<summary>").append(part.title).append("</summary>");
    out.append("<div class=\"drawing\" tabindex=\"0\">");
    svg.run();
    out.append("</div></details>");
  }
}
