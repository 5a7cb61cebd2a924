package org.cuteforce.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.cuteforce.engine.InputReader;
import org.cuteforce.engine.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeapBudgetTest {
  private final HeapBudget heap = new HeapBudget(96 << 20);

  @TempDir Path folder;

  private long weigh(String text, Settings settings) throws Exception {
    Product product = Products.of(settings.with(Settings.FORMAT, "xmi"), warning -> {});
    Batch batch = new Batch(folder, folder, file -> true, product, "");
    return new Scales(batch, new InputReader(settings, warning -> {}), heap)
        .weigh(Files.writeString(folder.resolve("a.txt"), text));
  }

  @Test
  void aDocumentWeighsByItsTokensAndItsDerivationsAndNotByItsSize() throws Exception {
    String prose = "Several committees considered the proposal. ".repeat(2300);
    String digits = "1 2 3 4 5 6 7 8 9 0\n".repeat(5000);

    assertThat(weigh(prose, Settings.defaults())).isLessThan(heap.size());
    assertThatThrownBy(() -> weigh(digits, Settings.defaults())).hasMessageContaining("-Xmx256m");
    assertThatThrownBy(() -> weigh(prose, Settings.defaults().with(Settings.NBEST, 4)))
        .hasMessageContaining("too large for one CAS");
  }

  @Test
  void workThatRunsOutOfMemoryIsDoneAgainAloneAndThenFailsWithTheHeapToAskFor() throws Exception {
    AtomicInteger tries = new AtomicInteger();
    heap.spend(
        1,
        () -> {
          if (tries.incrementAndGet() == 1) {
            throw new AnalysisEngineProcessException(new OutOfMemoryError());
          }
        });
    assertThat(tries).hasValue(2);

    assertThatThrownBy(
            () ->
                heap.spend(
                    300 << 20,
                    () -> {
                      throw new OutOfMemoryError();
                    }))
        .isInstanceOf(IOException.class)
        .hasMessageEndingWith("JAVA_OPTS=-Xmx512m");
  }
}
