package org.cuteforce.cli;

import picocli.CommandLine.Command;

/** {@code cuteforce workbench}. */
@Command(name = "workbench")
final class WorkbenchCommand {
  WorkbenchCommand(Terminal unused) {}
}
