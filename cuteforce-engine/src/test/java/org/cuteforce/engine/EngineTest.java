package org.cuteforce.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.cuteforce.CuteForce;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.stage.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EngineTest {
  private static final String TEXT =
      IntStream.range(0, 1500)
          .mapToObj(i -> "Dog " + i + " barked. ")
          .collect(Collectors.joining());

  private final List<String> warnings = new ArrayList<>();

  private static Settings settings(String pairs) {
    Settings settings = Settings.defaults();
    for (String pair : pairs.split(" ", -1)) {
      String[] parts = pair.split("=", 2);
      settings = settings.withText(Settings.named(parts[0]).orElseThrow(), parts[1]);
    }
    return settings;
  }

  @Test
  void aStreamIsParsedOnAllThreadsAndComesBackInOrder() throws IOException {
    List<Analysis> found = new ArrayList<>();

    CuteForce.load(settings("threads=3"))
        .forEach(new StringReader(TEXT), List.of(Layers.DERIVATIONS), found::add);

    assertThat(found).hasSize(1500).isEqualTo(CuteForce.load().parse(TEXT));
  }

  @Test
  void aWrittenFileHasItsHeadAndTail() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();

    CuteForce.load(settings("format=html parser=overlay"))
        .write(new StringReader("Dogs bark."), out);

    assertThat(out.toString(StandardCharsets.UTF_8).strip())
        .startsWith("<!")
        .contains("Dogs bark.")
        .endsWith("</html>");
  }

  @Test
  void aFailureOfTheWorkReachesTheCaller() throws IOException {
    try (Workers<String, Integer> workers =
        CuteForce.load(settings("threads=2"))
            .workers(group -> Integer.valueOf(group.get(0)), unused -> {})) {
      workers.add("x", 1);
      assertThatThrownBy(workers::drain).isInstanceOf(NumberFormatException.class);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'backtrack=none nbest=2', nbest needs a beam",
    "'beam=2 backtrack=baseline', backtrack and beam are two ways to search; choose one",
    "constraint=unify, constraint unify needs grammar DIR",
    "'parser=overlay beam=2', beam does not go with parser overlay",
    "strategy=tuned, strategy needs parser overlay",
    "beam=0, is not a number from 1 to 1024"
  })
  void senselessSettingsAreRefusedBeforeAnythingIsLoaded(String pairs, String message) {
    assertThatThrownBy(() -> CuteForce.load(settings("model=missing " + pairs)))
        .isInstanceOf(SettingsException.class)
        .hasMessageEndingWith(message);
  }

  @ParameterizedTest
  @CsvSource({
    "'grammar=missing constraint=cfg', grammar has no effect with constraint cfg",
    "'format=conll2000 beam=8', beam has no effect with format conll2000",
    "'parser=overlay strategy=tuned pruning=false', pruning has no effect with strategy"
  })
  void anIdleSettingGetsAWarning(String pairs, String message) throws IOException {
    CuteForce.load(settings(pairs), warnings::add);

    assertThat(warnings).containsExactly(message);
  }

  @Test
  void aLenientFrontEndGoesOn() throws IOException {
    CuteForce.load(
        settings("backtrack=none nbest=2"),
        new FrontEnd() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }

          @Override
          public boolean isStrict() {
            return false;
          }
        });

    assertThat(warnings).containsExactly("nbest needs a beam, so it has no effect");
  }

  @Test
  void aValueComesBackWithItsType() {
    Settings settings =
        Settings.defaults()
            .with(Settings.NETWORKS, List.of("a", "b"))
            .withText(Settings.PARSER, "Overlay")
            .with(Settings.PRUNING, false);

    assertThat(settings.get(Settings.NETWORKS)).containsExactly("a", "b");
    assertThat(settings.get(Settings.PARSER)).isEqualTo(ParserKind.OVERLAY);
    assertThat(settings.get(Settings.PRUNING)).isFalse();
    assertThat(settings.without(Settings.PRUNING).get(Settings.PRUNING)).isTrue();
  }
}
