package org.cuteforce.cli;

import picocli.CommandLine.Command;

/** {@code cuteforce batch}. */
@Command(name = "batch")
final class BatchCommand {
  BatchCommand(Terminal unused) {}
}
