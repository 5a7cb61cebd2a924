package org.cuteforce.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class CompletionTest {
  @TempDir Path folder;

  /** Asks Bash what it offers for the last word. */
  private List<String> offers(String... words) throws Exception {
    Path script = Files.writeString(folder.resolve("cuteforce.bash"), Run.of("completion").out());
    String ask =
        "source \"$0\"; COMP_WORDS=(cuteforce \"$@\"); COMP_CWORD=$#; COMP_LINE=\"cuteforce $*\";"
            + " _complete_cuteforce; printf '%s\\n' \"${COMPREPLY[@]}\"";
    List<String> command = new ArrayList<>(List.of("bash", "-c", ask, script.toString()));
    command.addAll(List.of(words));
    Process bash = new ProcessBuilder(command).start();
    return new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .toList();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void bashCompletesCommandsOptionsAndTheirValues() throws Exception {
    assertThat(offers("work")).containsExactly("workbench");
    assertThat(offers("parse", "--back")).containsExactly("--backtrack");
    assertThat(offers("parse", "--model", "a")).containsExactly("accurate");
    assertThat(offers("parse", "--format", "mrs")).containsExactly("mrs", "mrs-json");
    assertThat(offers("batch", "--format", "x")).containsExactly("xmi");
    assertThat(offers("eval", "--strategy", "t")).containsExactly("tuned");
  }
}
