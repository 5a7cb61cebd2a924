package org.cuteforce.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionProcessingEngine;
import org.apache.uima.collection.EntityProcessStatus;
import org.apache.uima.collection.StatusCallbackListener;
import org.apache.uima.util.XMLInputSource;
import org.cuteforce.CuteForce;
import org.cuteforce.format.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Makes the calls of UIMA's SimpleRunCPE, which is not published as an artifact. */
class CpeTest {
  private static final String TEXT = "The café opened. Nobody came.";

  @TempDir Path folder;

  @Test
  void plainUimaRunsACopyOfTheDescriptor() throws Exception {
    Path in = Files.createDirectories(folder.resolve("in/sub")).getParent();
    Path out = folder.resolve("out");
    Files.writeString(in.resolve("a.txt"), "\uFEFF" + TEXT);
    Files.writeString(in.resolve("sub/a.md"), TEXT, StandardCharsets.UTF_16);
    List<String> odd = List.of("a+b", "a b", "100%", "a%20b", "#1", "café");
    for (String name : odd) {
      Files.writeString(in.resolve(name), TEXT);
    }
    Files.write(in.resolve("program"), new byte[] {0x7F, 'E', 'L', 'F', 2, 1, 1, 0, 0, 0, 0, 0});
    String xml = Files.readString(Path.of(CpeTest.class.getResource("CuteForceCpe.xml").toURI()));
    Path copy = folder.resolve("cpe.xml");
    Files.writeString(copy, xml.replace(">in<", ">" + in + "<").replace(">out<", ">" + out + "<"));

    CollectionProcessingEngine engine =
        UIMAFramework.produceCollectionProcessingEngine(
            UIMAFramework.getXMLParser().parseCpeDescription(new XMLInputSource(copy.toFile())));
    Listener listener = new Listener();
    engine.addStatusCallbackListener(listener);
    engine.process();

    assertThat(listener.completed.get(5, TimeUnit.MINUTES)).isTrue();
    assertThat(listener.problems).singleElement().asString().contains("program: not text");
    StringBuilder expected = new StringBuilder();
    CuteForce.load().parse(TEXT).forEach(analysis -> Format.UDX.write(analysis, expected));
    assertThat(Files.readString(out.resolve("a.txt.udx"))).isEqualTo(expected.toString());
    assertThat(Files.readString(out.resolve("sub/a.md.udx"))).isEqualTo(expected.toString());
    assertThat(odd)
        .allSatisfy(
            name ->
                assertThat(out.resolve(name + ".udx"))
                    .hasSameBinaryContentAs(out.resolve("a.txt.udx")));
  }

  private static final class Listener implements StatusCallbackListener {
    final CompletableFuture<Boolean> completed = new CompletableFuture<>();
    final List<Exception> problems = new CopyOnWriteArrayList<>();

    @Override
    public void entityProcessComplete(CAS cas, EntityProcessStatus status) {
      problems.addAll(status.getExceptions());
    }

    @Override
    public void collectionProcessComplete() {
      completed.complete(true);
    }

    @Override
    public void aborted() {
      completed.complete(false);
    }

    @Override
    public void initializationComplete() {}

    @Override
    public void batchProcessComplete() {}

    @Override
    public void paused() {}

    @Override
    public void resumed() {}
  }
}
