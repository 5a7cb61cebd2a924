package org.cuteforce.cli;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.grammar.Grammar;
import org.cuteforce.grammar.Verdict;
import org.cuteforce.mrs.Mrs;
import org.cuteforce.mrs.MrsSyntaxException;
import org.cuteforce.profile.Profile;
import org.cuteforce.text.TextDecoder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code cuteforce check}. */
@Command(
    name = "check",
    description = {
      "Rebuilds derivations with a grammar, and shows where one fails.",
      "The last line sums up, as JSON. The status is 1 unless all are valid."
    },
    sortOptions = false)
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "SOURCE",
      description = {
        "Files of derivations in UDF or UDX, or [incr tsdb()] profiles, or folders of those.",
        "Standard input if none, or for '-'."
      })
  private List<String> sources = new ArrayList<>();

  @Option(
      names = "--grammar",
      paramLabel = "DIR",
      required = true,
      description = "The sources of a DELPH-IN grammar, with ace/config.tdl.")
  private Path grammarFolder = Path.of("");

  @Spec private CommandSpec command = CommandSpec.create();

  private int derivations;
  private int valid;
  private int withGold;
  private int sameMrs;
  private int sameButSpans;
  private boolean troubled;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Grammar grammar = ParserMixin.load(grammarFolder, command);
    for (String source : sources.isEmpty() ? List.of(Input.STANDARD) : sources) {
      try {
        if (!source.equals(Input.STANDARD) && Files.isDirectory(Path.of(source))) {
          for (Path profile : Profile.find(Path.of(source))) {
            Profile.open(profile).forEachTree(item -> checkItem(grammar, profile, item));
          }
        } else {
          checkFile(grammar, source);
        }
      } catch (IOException | InvalidPathException problem) {
        terminal.report(problem);
        troubled = true;
      }
    }
    String summary = "{\"derivations\": " + derivations + ", \"valid\": " + valid;
    if (withGold > 0) {
      summary += ", \"gold_mrs\": " + withGold + ", \"same_mrs\": " + sameMrs;
      summary += ", \"same_mrs_without_spans\": " + (sameMrs + sameButSpans);
    }
    print(summary + "}");
    return troubled || valid < derivations ? Main.FAILED : 0;
  }

  private void checkItem(Grammar grammar, Path profile, Profile.Item item) {
    String place = profile + ": item " + item.id();
    Mrs found = check(grammar, place, Objects.requireNonNull(item.derivation()), item.text());
    try {
      Mrs gold = item.readMrs();
      withGold += gold == null ? 0 : 1;
      if (gold == null || found == null) {
        return;
      } else if (found.isIsomorphicTo(gold)) {
        sameMrs++;
      } else if (found.withoutSpans().isIsomorphicTo(gold.withoutSpans())) {
        sameButSpans++;
        print(place + ": valid, but its MRS has other spans than the gold one");
      } else {
        print(place + ": valid, but its MRS is not the gold one");
      }
    } catch (MrsSyntaxException e) {
      terminal.say(place + ": " + String.valueOf(e.getMessage()).lines().findFirst().orElse(""));
      troubled = true;
    }
  }

  /** A derivation may take several lines. It ends with the line that closes its brackets. */
  private void checkFile(Grammar grammar, String file) throws IOException {
    String name = Input.name(file);
    try (InputStream in = Input.open(file, terminal, () -> {})) {
      BufferedReader lines = new BufferedReader(TextDecoder.open(in, name, null, terminal::warn));
      Brackets brackets = new Brackets();
      StringBuilder text = new StringBuilder();
      int start = 0;
      int number = 0;
      for (String line = lines.readLine(); ; line = lines.readLine()) {
        number++;
        // A line that is not indented starts anew, so one lost bracket spoils only one derivation.
        boolean starts = line == null || line.matches("(?s)\\((?:[^\\d\"].*)?");
        if (!text.isEmpty() && (starts || brackets.areClosed())) {
          check(grammar, name + ":" + start, text.toString(), null);
          text.setLength(0);
          brackets = new Brackets();
        }
        if (line == null) {
          return;
        } else if (!line.isBlank()) {
          start = text.isEmpty() ? number : start;
          text.append(line).append('\n');
          brackets.read(line);
        }
      }
    }
  }

  /** Counts the brackets outside strings. */
  private static final class Brackets {
    private int depth;
    private boolean quoted;

    void read(String line) {
      for (int i = 0; i < line.length(); i++) {
        char c = line.charAt(i);
        i += quoted && c == '\\' ? 1 : 0;
        quoted ^= c == '"';
        depth += quoted ? 0 : c == '(' ? 1 : c == ')' ? -1 : 0;
      }
    }

    boolean areClosed() {
      return depth <= 0;
    }
  }

  /** Returns the MRS of a derivation, if it is valid. */
  private @Nullable Mrs check(Grammar grammar, String place, String udf, @Nullable String text) {
    derivations++;
    try {
      Verdict verdict = text == null ? grammar.check(udf) : grammar.check(udf, text);
      if (verdict instanceof Verdict.Valid rebuilt) {
        valid++;
        return rebuilt.derivation().mrs();
      } else if (verdict instanceof Verdict.Invalid fault) {
        print(place + ": " + fault.rule() + " over \"" + fault.words() + "\": " + fault.reason());
      }
    } catch (DerivationSyntaxException e) {
      terminal.say(place + ": " + e.getMessage());
    }
    return null;
  }

  private void print(String line) {
    terminal.write((line.replaceAll("\\p{Cc}", "?") + "\n").getBytes(StandardCharsets.UTF_8));
  }
}
