package org.cuteforce.cli;

import java.util.concurrent.Callable;
import java.util.function.Predicate;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.options.SettingOptions;
import picocli.CommandLine.Model.CommandSpec;

/** A subcommand that offers some of the engine's settings as options. */
abstract class EngineCommand implements Callable<Integer>, FrontEnd {
  final Terminal terminal;
  final SettingOptions options;

  EngineCommand(Terminal terminal, Predicate<Setting<?>> offered) {
    this.terminal = terminal;
    options = new SettingOptions(Settings.defaults(), offered);
  }

  /** Adds the options that are not declared by annotations. */
  void addOptionsTo(CommandSpec command) {
    options.addTo(command);
  }

  @Override
  public final void warn(String message) {
    terminal.warn(message);
  }

  @Override
  public String name(Setting<?> setting) {
    return SettingOptions.name(setting);
  }

  /** Refuses two options that do not go together. */
  static void refuseIf(boolean wrong, String message) {
    if (wrong) {
      throw new SettingsException(message);
    }
  }
}
