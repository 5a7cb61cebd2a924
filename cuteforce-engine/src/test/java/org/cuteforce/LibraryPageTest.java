package org.cuteforce;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LibraryPageTest {
  @Test
  void theExamplesRunWithTheImportsThatThePageGives(@TempDir Path folder) throws Exception {
    Path page = Path.of(System.getProperty("cuteforce.root"), "docs", "library.md");
    List<String> blocks =
        Pattern.compile("(?s)```java(.*?)```")
            .matcher(Files.readString(page))
            .results()
            .map(block -> block.group(1))
            .toList();
    Files.writeString(
        folder.resolve("Page.java"),
        "%s class Page { public static void main(String[] args) throws Exception { %s } }"
            .formatted(blocks.get(0), String.join("", blocks.subList(1, blocks.size()))));
    Files.writeString(
        Files.createDirectory(folder.resolve("texts")).resolve("sample.txt"), Fixtures.sample());

    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                "Page.java")
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String out = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(java.waitFor()).as(out).isZero();
    assertThat(out).contains("bought buy root", "buy ARG2 the mill", "sample.txt:10 ", "[2, 1]");
    assertThat(folder.resolve("facts.tsv")).content().startsWith("sentence\tpredicate");
  }
}
