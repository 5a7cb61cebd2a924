package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the command in a JVM of its own, which is killed, or runs out of disk or of heap. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class InterruptionTest {
  private static final int KILLED = 128 + 9;
  private static final int DOCUMENTS = 120;

  /** In blocks of 512 bytes. Beyond it a write fails as on a full disk, and the JVM lives on. */
  private static final String SMALL_DISK = "ulimit -f 1024";

  @TempDir Path folder;
  private Path in;
  private Path out;
  private String sample;
  private Process child;

  @BeforeEach
  void nameTheFolders() throws IOException {
    in = folder.resolve("in");
    out = folder.resolve("out");
    sample = Files.readString(Run.SAMPLE) + "\n";
  }

  @AfterEach
  void endTheChild() throws InterruptedException {
    if (child != null) {
      child.destroyForcibly().waitFor();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmi", "bincas", "udx"})
  void aKilledBatchResumesToTheBytesOfAnUnbrokenOne(String format) throws Exception {
    for (int i = 0; i < DOCUMENTS; i++) {
      Folders.write(in, i % 5 + "/" + i + ".txt", "We counted " + i + " otters.\n\n" + sample);
    }
    Path unbroken = folder.resolve("unbroken");
    assertThat(Run.of("batch", in, unbroken, "--format", format, "--threads", 1).status()).isZero();
    Map<String, UUID> expected = Folders.contents(unbroken);

    for (int threshold : new int[] {3, DOCUMENTS / 4}) {
      start(":", "batch", in, out, "--format", format, "--threads", 2);
      await(() -> countOutputs() >= threshold);
      assertThat(child.destroyForcibly().waitFor()).isEqualTo(KILLED);
      Map<String, UUID> found = Folders.contents(out);
      found.keySet().retainAll(Folders.outputs(out));
      assertThat(expected).containsAllEntriesOf(found);
    }
    long done = countOutputs();
    Run rest = Run.of("batch", in, out, "--format", format, "--threads", 3);

    assertThat(done).isLessThan(DOCUMENTS);
    assertThat(rest.err()).contains((DOCUMENTS - done) + " written, " + done + " up to date");
    assertThat(Folders.contents(out)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"xmi", "udx"})
  void aFullDiskStopsTheBatchAndTheSameCommandFinishesIt(String format) throws Exception {
    Folders.write(in, "small.txt", "We left.");
    Folders.write(in, "large.txt", sample.repeat(60));
    Path unbroken = folder.resolve("unbroken");
    Run.of("batch", in, unbroken, "--format", format);
    start(SMALL_DISK, "batch", in, out, "--format", format);

    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(log()).contains(out + ": cannot be written", "0 failed", "will do the rest");
    assertThat(out.resolve("large.txt." + format)).doesNotExist();
    assertThat(out.resolve(".cuteforce/drafts")).isEmptyDirectory();
    assertThat(Run.of("batch", in, out, "--format", format).status()).isZero();
    assertThat(Folders.contents(out)).isEqualTo(Folders.contents(unbroken));
  }

  @Test
  void aSecondBatchIsKeptOutWhileTheFirstRuns() throws Exception {
    Folders.write(in, "long.txt", sample.repeat(20_000));
    start(":", "batch", in, out, "--format", "penn");
    await(() -> Files.exists(out.resolve(".cuteforce/drafts/1")));
    Run second = Run.of("batch", in, out, "--format", "udx");

    assertThat(second.status()).isEqualTo(1);
    assertThat(second.err()).contains(out + ": another batch is writing to it");
    assertThat(out.resolve(".cuteforce/drafts/1")).exists();
  }

  @Test
  void aDocumentTooLargeForTheHeapIsNamedAndNothingIsLogged() throws Exception {
    Folders.write(in, "small.txt", "We left.");
    Folders.write(in, "huge.txt", sample.repeat(5_000));
    start(":", "batch", in, out);

    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(log()).contains("huge.txt: too large for one CAS", "1 written").hasLineCount(2);
  }

  @Test
  void anInterruptedProcessLeavesNoProfileAndCanBeRepeated() throws Exception {
    Folders.write(in, "relations", "item:\n  i-id :integer :key\n  i-input :string\n");
    StringBuilder items = new StringBuilder();
    for (int i = 0; i < 3_000; i++) {
      items.append(i).append("@We think that the old ferry carried ").append(i).append(" plums.\n");
    }
    Folders.write(in, "item", items.toString());
    start(SMALL_DISK, "process", in, out);
    assertThat(child.waitFor()).isEqualTo(1);
    assertThat(log()).contains(out + ": cannot be written");
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "log");

    start(":", "process", in, out, "--threads", 1, "--beam", 64);
    await(() -> Files.exists(folder.resolve(".out.draft/result")));
    assertThat(child.destroyForcibly().waitFor()).isEqualTo(KILLED);
    assertThat(out).doesNotExist();

    assertThat(Run.of("process", in, out).status()).isZero();
    assertThat(Files.readAllLines(out.resolve("result"))).hasSize(3_000);
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("in", "log", "out");
  }

  /** The shell replaces itself with the JVM, so that is what a kill hits. */
  private void start(String limit, Object... args) throws IOException {
    List<String> command = new ArrayList<>(List.of("sh", "-c", limit + " && exec \"$@\"", "sh"));
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Xmx512m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-XX:-UsePerfData", "-cp", System.getProperty("java.class.path")));
    command.add(Main.class.getName());
    Stream.of(args).map(String::valueOf).forEach(command::add);
    child =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
  }

  private void await(Callable<Boolean> condition) throws Exception {
    while (!condition.call()) {
      if (child.waitFor(5, TimeUnit.MILLISECONDS)) {
        throw new AssertionError("the command ended too early: " + log());
      }
    }
  }

  private long countOutputs() {
    return Stream.of("0", "1", "2", "3", "4")
        .map(name -> out.resolve(name).toFile().list())
        .mapToLong(names -> names == null ? 0 : names.length)
        .sum();
  }

  private String log() throws IOException {
    return Files.readString(folder.resolve("log"));
  }
}
