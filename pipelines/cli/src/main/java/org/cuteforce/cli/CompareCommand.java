package org.cuteforce.cli;

import picocli.CommandLine.Command;

/** {@code cuteforce compare}. */
@Command(name = "compare")
final class CompareCommand {
  CompareCommand(Terminal unused) {}
}
