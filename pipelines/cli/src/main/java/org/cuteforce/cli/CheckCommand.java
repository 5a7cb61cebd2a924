package org.cuteforce.cli;

import java.io.IOException;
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
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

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
    Grammar grammar = Grammar.load(grammarFolder, Grammar.defaultCache(), terminal::warn);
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

  private void checkFile(Grammar grammar, String file) throws IOException {
    String name = Input.name(file);
    try (Input in = Input.open(file, terminal, () -> {})) {
      new DerivationFile(in.text(terminal::warn), name)
          .forEach((place, derivation) -> check(grammar, place, derivation, null));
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
