package org.cuteforce.fuzz;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.cuteforce.grammar.Grammar;

/**
 * The sources of a grammar, and the derivations that it checks. The seeds of these targets make up
 * one small grammar, in which an input takes the place of one file.
 */
final class Grammars {
  private static final Map<Target, String> FILES =
      Map.of(
          Target.CONFIG, "config.tdl",
          Target.TDL, "top.tdl",
          Target.VPM, "semi.vpm",
          Target.IRREGULARS, "irregs.tab",
          Target.QUICKCHECK, "qc.txt");

  private static final Folder FOLDER = new Folder();
  private static final Grammar SEEDS;
  private static final String DERIVATION;

  static {
    try {
      DERIVATION = new String(Target.DERIVATION.seed(), StandardCharsets.UTF_8);
      writeSeeds(FOLDER);
      SEEDS = Grammar.compile(FOLDER.path, warning -> {});
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Grammars() {}

  static void writeSeeds(Folder folder) throws IOException {
    for (Map.Entry<Target, String> file : FILES.entrySet()) {
      folder.write(file.getValue(), file.getKey().seed());
    }
  }

  static void derivation(byte[] input) {
    String derivation = new String(input, StandardCharsets.UTF_8);
    SEEDS.check(derivation);
    SEEDS.check(derivation, "Mice 🐁 hum");
  }

  static void config(byte[] input) throws IOException {
    compile(Target.CONFIG, input);
  }

  static void tdl(byte[] input) throws IOException {
    compile(Target.TDL, input);
  }

  static void vpm(byte[] input) throws IOException {
    compile(Target.VPM, input);
  }

  static void irregulars(byte[] input) throws IOException {
    compile(Target.IRREGULARS, input);
  }

  static void quickCheck(byte[] input) throws IOException {
    compile(Target.QUICKCHECK, input);
  }

  private static void compile(Target target, byte[] input) throws IOException {
    String file = FILES.getOrDefault(target, "");
    FOLDER.write(file, input);
    try {
      Grammar.compile(FOLDER.path, warning -> {}).check(DERIVATION);
    } finally {
      FOLDER.write(file, target.seed());
    }
  }
}
