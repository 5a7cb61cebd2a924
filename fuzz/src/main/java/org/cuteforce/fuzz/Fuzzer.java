package org.cuteforce.fuzz;

import java.io.IOException;

/** What Jazzer calls. Its one argument names the {@link Target}. */
public final class Fuzzer {
  private static Target target = Target.TEXT;

  private Fuzzer() {}

  /** Chooses the target, and loads what it needs before the clock of the first input starts. */
  public static void fuzzerInitialize(String[] arguments) throws IOException {
    target = Target.named(arguments[0]);
    target.read(target.seed());
  }

  /** Tries one input. */
  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    target.refusal(input);
  }
}
