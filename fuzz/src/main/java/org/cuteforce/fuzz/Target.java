package org.cuteforce.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.cuteforce.derivation.DerivationSyntaxException;
import org.cuteforce.markup.Markup;
import org.cuteforce.model.ModelException;
import org.cuteforce.mrs.MrsSyntaxException;
import org.cuteforce.table.TableKind;

/** A reader, with the one kind of exception by which it may refuse an input. */
enum Target {
  TEXT(Texts::read, IOException.class),
  HTML(input -> Documents.read(Markup.HTML, input), IOException.class),
  MARKDOWN(input -> Documents.read(Markup.MARKDOWN, input), IOException.class),
  MAIL(input -> Documents.read(Markup.MAIL, input), IOException.class),
  SUBTITLES(input -> Documents.read(Markup.SUBTITLES, input), IOException.class),
  XML(input -> Documents.read(Markup.XML, input), IOException.class),
  CSV(input -> Tables.read(TableKind.CSV, input), IOException.class),
  JSON(input -> Tables.read(TableKind.JSON, input), IOException.class),
  SENTENCE(Sentences::parse, IOException.class),
  DERIVATION(Grammars::derivation, DerivationSyntaxException.class),
  MRS(Corpora::mrs, MrsSyntaxException.class),
  PROFILE(Corpora::profile, IOException.class),
  PENN(Corpora::penn, IOException.class),
  CONLLU(Corpora::conllu, IOException.class),
  CONLL2000(Corpora::conll2000, IOException.class),
  LEXICON(Corpora::lexicon, IOException.class),
  CONFIG(Grammars::config, IOException.class),
  TDL(Grammars::tdl, IOException.class),
  VPM(Grammars::vpm, IOException.class),
  IRREGULARS(Grammars::irregulars, IOException.class),
  QUICKCHECK(Grammars::quickCheck, IOException.class),
  IMAGE(Images::read, IOException.class),
  MODEL(Models::read, ModelException.class),
  NETWORKS(Notations::networks, IOException.class),
  STRATEGY(Notations::strategy, IOException.class),
  LATTICE(Notations::lattice, IOException.class);

  /** What every input is called, or the folder that it lies in. */
  static final String NAME = "fuzzed";

  /** Reads an input, and then uses what it has read. */
  private interface Reading {
    void read(byte[] input) throws IOException;
  }

  @SuppressWarnings("ImmutableEnumChecker") // Each is a static method.
  private final Reading reading;

  private final Class<? extends Exception> documented;

  Target(Reading reading, Class<? extends Exception> documented) {
    this.reading = reading;
    this.documented = documented;
  }

  static Target named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT));
  }

  /** Returns the folder of its seeds, which are valid, and of the inputs that once broke it. */
  Path inputs() {
    String root = System.getProperty("cuteforce.root");
    return Path.of(root, "fuzz", "inputs", name().toLowerCase(Locale.ROOT));
  }

  byte[] seed() throws IOException {
    return Files.readAllBytes(inputs().resolve("seed"));
  }

  void read(byte[] input) throws IOException {
    reading.read(input);
  }

  /** Returns why the reader refuses an input, if it does. Whatever is thrown is a finding. */
  Optional<String> refusal(byte[] input) throws IOException {
    try {
      read(input);
      return Optional.empty();
    } catch (IOException | RuntimeException problem) {
      String message = String.valueOf(problem.getMessage());
      if (!documented.isInstance(problem)) {
        throw problem;
      } else if (problem instanceof IOException && !message.contains(NAME)) {
        throw new AssertionError("the refusal names no file", problem);
      }
      return Optional.of(message);
    }
  }
}
