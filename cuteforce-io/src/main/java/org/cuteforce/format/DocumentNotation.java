package org.cuteforce.format;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;

/** The format {@code document}: chooses the fields of each sentence's object. */
final class DocumentNotation {
  /** Asks for a format's text even where its name alone gives values. */
  private static final String TEXT = "-text";

  private record Field(String name, BiConsumer<LayerJson, Sheet> value, List<Layer<?>> layers) {
    Field(String name, BiConsumer<LayerJson, Sheet> value, Layer<?>... layers) {
      this(name, value, List.of(layers));
    }
  }

  private DocumentNotation() {}

  static Notation hpsg(Style style) {
    return of(
        style,
        List.of("tokens", "tree", "ud", "facts"),
        new Field("tokens", LayerJson::tokens, Layers.POS_TAGS),
        new Field("chunks", LayerJson::chunks, Layers.CHUNKS),
        new Field("tree", LayerJson::tree, Layers.CONSTITUENTS),
        new Field("ud", LayerJson::ud, Layers.UD),
        new Field("mrs", LayerJson::mrs, Layers.DERIVATIONS, Layers.SEMANTICS),
        new Field("derivation", LayerJson::derivation, Layers.DERIVATIONS),
        new Field("judgment", LayerJson::judgment, Layers.JUDGMENT),
        new Field("validated", LayerJson::validated, Layers.DERIVATIONS));
  }

  static Notation overlay(Style style) {
    return of(
        style,
        List.of("tokens", "tree"),
        new Field("tokens", LayerJson::overlayTokens, Layers.OVERLAY_TREES),
        new Field("chunks", LayerJson::chunks, Layers.CHUNKS),
        new Field("tree", LayerJson::overlayTree, Layers.OVERLAY_TREES),
        new Field("validated", (out, sheet) -> out.json().next().append(false)));
  }

  /** Returns the notation with just the rows of a table. */
  static Notation of(Format table) {
    List<Field> fields = List.of(rows(table, table.table().orElseThrow()));
    return new Notation(
        table.layers(), (sheet, out) -> write(sheet, fields, out), DocumentFile::new);
  }

  private static Field rows(Format format, Table<?> table) {
    List<Table.Column> columns = table.columns();
    return new Field(
        format.name(), (out, sheet) -> out.rows(table, columns, sheet), format.layers());
  }

  private static Notation of(Style style, List<String> usual, Field... offered) {
    List<Field> fields = new ArrayList<>();
    Set<Layer<?>> layers = new LinkedHashSet<>();
    for (String name : new LinkedHashSet<>(style.layers().isEmpty() ? usual : style.layers())) {
      Field field = named(name, offered, style);
      fields.add(field);
      layers.addAll(field.layers());
    }
    return new Notation(
        List.copyOf(layers), (sheet, out) -> write(sheet, fields, out), DocumentFile::new);
  }

  private static Field named(String name, Field[] offered, Style style) {
    List<String> choices = new ArrayList<>();
    for (Field field : offered) {
      if (field.name().equals(name)) {
        return field;
      }
      choices.add(field.name());
    }
    String plain = name.endsWith(TEXT) ? name.substring(0, name.length() - TEXT.length()) : name;
    try {
      Format format = Format.named(plain, style.withLayers(List.of()).withKept(List.of()));
      Table<?> table = name.equals(plain) ? format.table().orElse(null) : null;
      if (table != null) {
        return rows(format, table);
      }
      return new Field(
          name, (out, sheet) -> out.json().string(format.text(sheet)), format.layers());
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "a layer is %s or a format: %s".formatted(String.join(", ", choices), e.getMessage()), e);
    }
  }

  private static void write(Sheet sheet, List<Field> fields, StringBuilder out) {
    Sentence sentence = sheet.sentence();
    Json json = new Json(out).open('{').field("sentence_id", sheet.place().sentence());
    LayerJson values = new LayerJson(sentence, new CodePointOffsets(sentence), json);
    json.field("text", sentence.text()).span(values.offsets(), 0, sentence.text().length());
    json.kept(sheet.kept());
    for (Field field : fields) {
      json.key(field.name());
      field.value().accept(values, sheet);
    }
    out.append("}\n");
  }
}
