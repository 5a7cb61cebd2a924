package org.cuteforce.cli;

import picocli.CommandLine.Command;

/** {@code cuteforce process}. */
@Command(name = "process")
final class ProcessCommand {
  ProcessCommand(Terminal unused) {}
}
