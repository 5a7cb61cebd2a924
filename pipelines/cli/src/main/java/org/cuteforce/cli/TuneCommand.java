package org.cuteforce.cli;

import picocli.CommandLine.Command;

/** {@code cuteforce tune}. */
@Command(name = "tune")
final class TuneCommand {
  TuneCommand(Terminal unused) {}
}
