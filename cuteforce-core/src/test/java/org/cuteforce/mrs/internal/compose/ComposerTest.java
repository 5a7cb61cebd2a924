package org.cuteforce.mrs.internal.compose;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.derivation.LexicalItem;
import org.cuteforce.derivation.Node;
import org.cuteforce.derivation.Phrase;
import org.cuteforce.facts.internal.FactFinder;
import org.cuteforce.internal.CoreStages;
import org.cuteforce.internal.ModelParts;
import org.cuteforce.mrs.Constraint;
import org.cuteforce.mrs.Dmrs;
import org.cuteforce.mrs.Eds;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.Predication;
import org.cuteforce.mrs.Referents;
import org.cuteforce.mrs.SimpleMrs;
import org.cuteforce.mrs.Variable;
import org.cuteforce.mrs.internal.Partition;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.stage.Layers;
import org.cuteforce.stage.Pipeline;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.text.Tokenizer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComposerTest {
  private static final Pipeline PARSER = load();
  static final Algebra ALGEBRA = ModelParts.embedded("semantics").get().get(ModelParts.SEMANTICS);
  private static final List<String> RULES = List.copyOf(ALGEBRA.recipes().keySet());
  private static final String WORDS =
      "Who didn't say that Kim's two very old dogs, which I tried to sell and give away there, may be easier to zorb than all of mine because it rained on Monday?";
  private static final List<LexicalItem> ITEMS = parse(WORDS).derivation().items();

  private static Analysis parse(String text) {
    return PARSER.run(Sheet.of(Tokenizer.sentence(text)));
  }

  private static Pipeline load() {
    try {
      return new CoreStages(ModelParts.named("fast"), ParserOptions.defaults()).pipeline();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<String> edges(Mrs mrs) {
    Eds eds = Eds.of(mrs);
    List<String> edges = new ArrayList<>();
    for (Eds.Node node : eds.nodes()) {
      node.edges()
          .forEach(
              (role, to) -> edges.add(name(node) + " " + role + " " + name(eds.nodes().get(to))));
    }
    return edges;
  }

  /** Asserts that just the instances have a quantifier, and that the sorts are the SEM-I's. */
  static void assertSound(Mrs mrs) {
    List<Variable> bound = new ArrayList<>();
    Set<Variable> instances = new HashSet<>();
    for (Predication predication : mrs.predications()) {
      if (predication.isQuantifier()) {
        bound.add(predication.arguments().get("ARG0"));
      }
      int arguments = 0;
      for (Map.Entry<String, Variable> argument : predication.arguments().entrySet()) {
        String sort = argument.getValue().sort();
        arguments |= Synopses.role(argument.getKey(), Values.SORTS.indexOf(sort));
        if (sort.equals("x")) {
          instances.add(argument.getValue());
        }
      }
      int[] synopses = ALGEBRA.synopses().of(predication.predicate());
      int listed = arguments & Synopses.rolesIn(IntStream.of(synopses).reduce(0, (a, b) -> a | b));
      assertThat(
              listed == 0 || IntStream.of(synopses).anyMatch(s -> Synopses.misfits(listed, s) == 0))
          .as(() -> predication.predicate() + " in " + mrs)
          .isTrue();
    }
    assertThat(bound).as(mrs::toString).containsExactlyInAnyOrderElementsOf(instances);
  }

  private static String name(Eds.Node node) {
    return Objects.requireNonNullElse(
        node.predication().constant(), node.predication().predicate());
  }

  @ParameterizedTest
  @CsvSource({
    "Kim tried to leave., _leave_v_1 ARG1 Kim",
    "Kim persuaded Lee to sing., _sing_v_1 ARG1 Lee",
    "Kim seems to sleep., _sleep_v_1 ARG1 Kim",
    "The cat was chased by a dog., _chase_v_1 ARG2 _cat_n_1",
    "The cat was chased by a dog., _chase_v_1 ARG1 _dog_n_1",
    "The book that Kim wrote sold well., _write_v_to ARG2 _book_n_of",
    "Who do you think Lee persuaded to leave?, _persuade_v_of ARG2 person",
    "Kim sang and danced., _dance_v_1 ARG1 Kim",
    "Kim and Lee sang., _and_c ARG1 Kim",
    "We visited the bazaars., _visit_v_1 ARG2 _bazaar_n_1",
    "We visited a zorb., _visit_v_1 ARG2 _zorb/NN_u_unknown"
  })
  void argumentsComeOutRight(String text, String edge) {
    assertThat(edges(parse(text).mrs().orElseThrow())).contains(edge);
  }

  @Test
  void aPredictedMrsIsNotTheDerivations() {
    Sheet sheet =
        PARSER.run(
            Sheet.of(Tokenizer.sentence("Dogs barked.")), Layers.SEMANTICS, Layers.DERIVATIONS);

    assertThat(sheet.get(Layers.DERIVATIONS).get(0).mrs()).isNull();
    assertThat(sheet.get(Layers.SEMANTICS))
        .singleElement()
        .satisfies(
            semantics -> {
              assertThat(semantics.validated()).isFalse();
              assertThat(semantics.mrs().index().properties())
                  .containsEntry("TENSE", "past")
                  .containsEntry("PERF", "-");
            });
  }

  @Test
  void aVeryDeepTreeNeedsNoStack() {
    Node tree = ITEMS.get(0);
    LexicalItem say =
        ITEMS.stream().filter(item -> item.entry().startsWith("say")).findFirst().orElseThrow();
    for (int i = 0; i < 20_000; i++) {
      tree = Phrase.of("hd-cmp_u_c", say, tree, 0);
    }

    assertThat(
            new Composer(ALGEBRA)
                .compose(new Derivation("root", List.of(tree), 0, "", false, null), WORDS)
                .predications())
        .hasSizeGreaterThan(20_000);
  }

  @Property(seed = "1", tries = 3000)
  void anyDerivationGivesOneSoundAndConnectedMrsThatReadsBack(@ForAll long seed) {
    Derivation derivation = odd(new Random(seed));

    Mrs mrs = new Composer(ALGEBRA).compose(derivation, WORDS);

    assertThat(SimpleMrs.read(mrs.toString())).isEqualTo(mrs);
    assertSound(mrs);
    Dmrs graph = Dmrs.of(mrs);
    assertThat(graph.top()).isNotEqualTo(Referents.NONE);
    Partition parts = new Partition(graph.nodes().size());
    Map<String, Integer> first = new HashMap<>();
    for (int i = 0; i < graph.nodes().size(); i++) {
      int node = i;
      parts.join(i, first.computeIfAbsent(graph.nodes().get(i).label().name(), key -> node));
      graph
          .nodes()
          .get(i)
          .arguments()
          .values()
          .forEach(value -> parts.join(node, first.computeIfAbsent(value.name(), key -> node)));
    }
    graph.links().forEach(link -> parts.join(link.start(), link.end()));
    assertThat(IntStream.range(0, graph.nodes().size()).map(parts::of).distinct())
        .as(mrs::toString)
        .hasSize(1);
    assertThat(mrs.predications().stream().map(Referents::introducedBy).filter(Objects::nonNull))
        .doesNotHaveDuplicates();
    assertThat(mrs.handleConstraints()).extracting(Constraint::left).doesNotHaveDuplicates();
    Analysis analysis = Sheet.of(new Sentence(WORDS, 0, List.of()), List.of(), derivation);
    assertThat(FactFinder.find(analysis, mrs).rows())
        .allMatch(
            fact ->
                fact.phrase().begin() <= fact.head().begin()
                    && fact.head().end() <= fact.phrase().end());
  }

  /** Returns some of the words under any rules, known or not, of the right arity or not. */
  private static Derivation odd(Random random) {
    List<Node> nodes =
        new ArrayList<>(
            ITEMS.stream().filter(item -> item.begin() == 0 || random.nextBoolean()).toList());
    for (int wanted = 1 + random.nextInt(3); nodes.size() > wanted; ) {
      int i = random.nextInt(nodes.size() - 1);
      String rule =
          random.nextInt(3) == 0
              ? List.of("hd-cmp_u_c", "sb-hd_mc_c", "hd-aj_scp_c", "unheard-of")
                  .get(random.nextInt(4))
              : RULES.get(random.nextInt(RULES.size()));
      Recipe recipe = ALGEBRA.recipes().get(rule);
      boolean unary = recipe != null && (recipe.arity == 1) != (random.nextInt(20) == 0);
      nodes.set(
          i,
          unary
              ? Phrase.of(rule, nodes.get(i))
              : Phrase.of(rule, nodes.get(i), nodes.remove(i + 1), random.nextInt(2)));
    }
    return new Derivation(Derivation.FRAGMENTS, nodes, 0, "", false, null);
  }
}
