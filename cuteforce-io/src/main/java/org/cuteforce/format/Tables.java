package org.cuteforce.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.cuteforce.entity.Mention;
import org.cuteforce.facts.Event;
import org.cuteforce.facts.Fact;
import org.cuteforce.facts.Span;
import org.cuteforce.facts.Triple;
import org.cuteforce.find.Match;
import org.cuteforce.format.Table.Column;
import org.cuteforce.format.Table.Context;
import org.cuteforce.format.Table.Field;
import org.cuteforce.layer.Layer;
import org.cuteforce.stage.Layers;
import org.jspecify.annotations.Nullable;

/** The columns of the tables. Scripts count on their places, so a new one goes at the end. */
final class Tables {
  static final Table<Fact> FACTS =
      new Table<>(
          Layers.FACTS,
          List.of(
              sentence(),
              text("predicate", Fact::lemma),
              text("role", Fact::role),
              text("head", Fact::head),
              text("phrase", Fact::phrase),
              flag("negated", Fact::negated),
              flag("asked", Fact::asked),
              flag("modal", Fact::modal),
              from("predicate_from", Fact::predicate),
              to("predicate_to", Fact::predicate),
              from("head_from", Fact::head),
              to("head_to", Fact::head),
              from("phrase_from", Fact::phrase),
              to("phrase_to", Fact::phrase),
              text("sense", Fact::sense),
              text("semantics", fact -> fact.validated() ? "validated" : "predicted"),
              document(),
              sentenceId(),
              event(Fact::event),
              text("function", Fact::function),
              text("holds", Fact::holds),
              text("cue", Fact::cue),
              text("source", fact -> words(fact.event().source())),
              text("tense", fact -> fact.event().tense()),
              confidence(Fact::confidence),
              mention("type", Mention::type),
              mention("referent", Mention::referent)),
          Layers.MENTIONS);

  static final Table<Mention> ENTITIES =
      new Table<>(
          Layers.MENTIONS,
          List.of(
              document(),
              sentenceId(),
              field("entity", Long.class, (context, mention) -> (long) mention.entity()),
              text("kind", Mention::kind),
              text("type", Mention::type),
              text("text", Mention::text),
              text("name", Mention::name),
              from("from", Mention::span),
              to("to", Mention::span)));

  private Tables() {}

  static Table<Triple> triples(Style style) {
    return new Table<>(
        style.has(Style.Option.REFERENTS) ? Layers.RESOLVED_TRIPLES : Layers.TRIPLES,
        List.of(
            document(),
            sentenceId(),
            event(Triple::event),
            text("subject", Triple::subject),
            text("relation", Triple::relation),
            text("object", triple -> words(triple.object())),
            text("more", triple -> words(triple.more())),
            text("time", triple -> words(triple.time())),
            text("place", triple -> words(triple.place())),
            text("holds", Triple::holds),
            text("cue", Triple::cue),
            text("source", triple -> words(triple.source())),
            confidence(Triple::confidence),
            sentence()));
  }

  static Table<Match> matches(
      List<String> placeholders, Layer<List<Match>> matches, Layer<?>... others) {
    List<Field<Match>> fields = new ArrayList<>(List.of(document(), sentenceId()));
    placeholders.forEach(name -> fields.add(text(name, match -> match.get(name))));
    fields.add(text("holds", match -> Objects.toString(match.holds(), "")));
    fields.add(sentence());
    return new Table<>(matches, fields, others);
  }

  private static Field<Fact> mention(String name, Function<Mention, String> value) {
    return field(
        name,
        String.class,
        (context, fact) -> context.analysis().mentionAt(fact.head()).map(value).orElse(""));
  }

  private static <T, V> Field<T> field(
      String name, Class<V> type, BiFunction<Context, T, V> value) {
    return new Field<>(new Column(name, type), value);
  }

  private static <T> Field<T> text(String name, Function<T, Object> value) {
    return field(name, String.class, (context, row) -> value.apply(row).toString());
  }

  private static <T> Field<T> flag(String name, Predicate<T> value) {
    return field(name, Boolean.class, (context, row) -> value.test(row));
  }

  private static <T> Field<T> from(String name, Function<T, Span> span) {
    return field(name, Long.class, (context, row) -> context.offsets().at(span.apply(row).begin()));
  }

  private static <T> Field<T> to(String name, Function<T, Span> span) {
    return field(
        name,
        Long.class,
        (context, row) -> context.offsets().end(span.apply(row).begin(), span.apply(row).end()));
  }

  private static <T> Field<T> sentence() {
    return field("sentence", String.class, (context, row) -> context.analysis().sentence().text());
  }

  private static <T> Field<T> document() {
    return field("document", String.class, (context, row) -> context.analysis().place().document());
  }

  private static <T> Field<T> sentenceId() {
    return field(
        "sentence_id", Long.class, (context, row) -> context.analysis().place().sentence());
  }

  private static <T> Field<T> event(Function<T, Event> event) {
    return field("event", Long.class, (context, row) -> (long) event.apply(row).number());
  }

  private static <T> Field<T> confidence(ToDoubleFunction<T> value) {
    return field(
        "confidence",
        Double.class,
        (context, row) -> Math.round(100 * value.applyAsDouble(row)) / 100.0);
  }

  private static String words(@Nullable Span span) {
    return span == null ? "" : span.text();
  }

  private static String words(List<String> phrases) {
    return String.join("; ", phrases);
  }
}
