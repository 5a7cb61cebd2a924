package org.cuteforce.fuzz;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.Timeout.ThreadMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Timeout(value = 60, threadMode = ThreadMode.SEPARATE_THREAD)
class ReplayTest {
  private static List<Path> inputs(boolean seeds) throws IOException {
    List<Path> inputs = new ArrayList<>();
    for (Target target : Target.values()) {
      try (Stream<Path> files = Files.list(target.inputs())) {
        files
            .filter(file -> file.getFileName().toString().startsWith("seed") == seeds)
            .sorted()
            .forEach(inputs::add);
      }
    }
    return inputs;
  }

  static List<Path> seeds() throws IOException {
    return inputs(true);
  }

  static List<Path> findings() throws IOException {
    return inputs(false);
  }

  private static Target targetOf(Path input) {
    return Target.named(input.getParent().getFileName().toString());
  }

  /** A seed that is refused would keep the fuzzer at the reader's door. */
  @ParameterizedTest
  @MethodSource("seeds")
  void aSeedIsAccepted(Path seed) throws IOException {
    assertThat(targetOf(seed).refusal(Files.readAllBytes(seed))).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("findings")
  void aFindingIsReadOrRefusedAsDocumented(Path finding) {
    assertThatNoException()
        .isThrownBy(() -> targetOf(finding).refusal(Files.readAllBytes(finding)));
  }
}
