package org.cuteforce.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.cuteforce.chunk.Chunk;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.format.internal.CodePointOffsets;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Sheet;
import org.cuteforce.syntax.Constituent;
import org.cuteforce.syntax.internal.FlatDerivation;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Token;
import org.cuteforce.ud.UdWord;

/**
 * Writes each layer of a sentence as a value in the format {@code document}. Trees are flat lists,
 * since they can be deeper than a reader of JSON goes, and a table's schema cannot be recursive.
 */
record LayerJson(Sentence sentence, CodePointOffsets offsets, Json json) {
  /** A node of a tree, with its parent's index in the flat list, or -1. */
  private record Child(Constituent node, int parent) {}

  void tokens(Sheet sheet) {
    new JsonWriter(sentence, offsets, json).tokens(sheet.posTags());
  }

  /** The overlay parser chooses among the tags of a token. */
  void overlayTokens(Sheet sheet) {
    List<String> tags = new ArrayList<>();
    for (Child child : flat(overlay(sheet))) {
      if (child.node().isToken()) {
        tags.add(child.node().label());
      }
    }
    new JsonWriter(sentence, offsets, json).tokens(tags);
  }

  void chunks(Sheet sheet) {
    json.open('[');
    for (Chunk chunk : sheet.chunks()) {
      json.open('{').field("type", chunk.type());
      words("text", chunk.from(), chunk.to() - 1).close('}');
    }
    json.close(']');
  }

  private Json words(String name, int first, int last) {
    int begin = sentence.tokens().get(first).begin();
    int end = sentence.tokens().get(last).end();
    return json.field(name, sentence.text(), begin, end).span(offsets, begin, end);
  }

  void tree(Sheet sheet) {
    nodes(sheet.constituents());
  }

  void overlayTree(Sheet sheet) {
    nodes(overlay(sheet));
  }

  private static Constituent overlay(Sheet sheet) {
    return OverlayBrackets.constituent(sheet.get(Layers.OVERLAY_TREES).get(0).root());
  }

  private void nodes(Constituent root) {
    List<Child> nodes = flat(root);
    int[] begins = new int[nodes.size()];
    int[] ends = new int[nodes.size()];
    for (int i = nodes.size() - 1; i > 0; i--) {
      Child child = nodes.get(i);
      if (child.node().isToken()) {
        Token token = sentence.tokens().get(child.node().token());
        begins[i] = token.begin();
        ends[i] = token.end();
      }
      begins[child.parent()] = begins[i];
      ends[child.parent()] = Math.max(ends[child.parent()], ends[i]);
    }
    json.open('[');
    for (int i = 0; i < nodes.size(); i++) {
      Constituent node = nodes.get(i).node();
      json.open('{').field("parent", nodes.get(i).parent()).field("label", node.label());
      if (node.isToken()) {
        json.field("token", node.token()).field("form", sentence.text(), begins[i], ends[i]);
      }
      json.span(offsets, begins[i], ends[i]).close('}');
    }
    json.close(']');
  }

  /** Returns the nodes, each before its children; none for a blank sentence. */
  private static List<Child> flat(Constituent root) {
    List<Child> nodes = new ArrayList<>();
    Deque<Child> pending = new ArrayDeque<>();
    if (!root.children().isEmpty()) {
      pending.push(new Child(root, -1));
    }
    while (!pending.isEmpty()) {
      Child next = pending.pop();
      for (int i = next.node().children().size() - 1; i >= 0; i--) {
        pending.push(new Child(next.node().children().get(i), nodes.size()));
      }
      nodes.add(next);
    }
    return nodes;
  }

  void ud(Sheet sheet) {
    json.open('[');
    List<UdWord> words = sheet.ud();
    for (int i = 0; i < words.size(); i++) {
      UdWord word = words.get(i);
      json.open('{').field("id", i + 1);
      words("form", i, i).field("lemma", word.lemma()).field("upos", word.upos());
      json.field("xpos", word.xpos()).key("features").open('{');
      for (String feature : word.features().split("\\|", -1)) {
        int equals = feature.indexOf('=');
        if (equals > 0) {
          json.anyKey(feature.substring(0, equals)).string(feature.substring(equals + 1));
        }
      }
      json.close('}').field("head", word.head() + 1).field("relation", word.relation()).close('}');
    }
    json.close(']');
  }

  /** Writes the rows of a table, but for the sentence, whose text stands once. */
  void rows(Table<?> table, List<Table.Column> columns, Sheet sheet) {
    json.open('[');
    table.forEachRow(sheet, cells -> row(columns, cells));
    json.close(']');
  }

  private void row(List<Table.Column> columns, List<Object> cells) {
    json.open('{');
    for (int i = 0; i < cells.size(); i++) {
      String name = columns.get(i).name();
      if (!(cells.get(i) instanceof String text)) {
        json.anyKey(name).next().append(cells.get(i));
      } else if (!name.equals("sentence")) {
        json.anyKey(name).string(text);
      }
    }
    json.close('}');
  }

  void mrs(Sheet sheet) {
    sheet
        .mrs()
        .ifPresentOrElse(
            mrs -> MrsJsonWriter.write(mrs, sheet.derivation(), offsets, json.next()),
            () -> json.string(null));
  }

  void derivation(Sheet sheet) {
    JsonWriter shared = new JsonWriter(sentence, offsets, json.open('{'));
    shared.summary(sheet.derivation());
    json.key("nodes").open('[');
    FlatDerivation tree = new FlatDerivation(sheet.derivation());
    for (int i = 0; i < tree.size(); i++) {
      json.open('{').field("parent", tree.mother(i));
      if (tree.node(i) instanceof Phrase phrase) {
        json.field("rule", phrase.rule()).field("head", phrase.head());
        json.span(offsets, phrase.begin(), phrase.end()).close('}');
      } else {
        shared.item((LexicalItem) tree.node(i));
      }
    }
    json.close(']').close('}');
  }

  void judgment(Sheet sheet) {
    new JsonWriter(sentence, offsets, json).judgment(sheet.judgment());
  }

  void validated(Sheet sheet) {
    json.next().append(sheet.derivation().validated());
  }
}
