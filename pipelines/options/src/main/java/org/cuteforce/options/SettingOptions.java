package org.cuteforce.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.TypeConversionException;

/** Gives a command an option for each of some settings, and reads their values back. */
public final class SettingOptions {
  private final Settings defaults;
  private final Map<Setting<?>, OptionSpec> options = new LinkedHashMap<>();

  /** Offers the settings that pass a test. The defaults are the command's own. */
  public SettingOptions(Settings defaults, Predicate<Setting<?>> offered) {
    this.defaults = defaults;
    List<Setting<?>> all = Settings.all();
    for (int i = 0; i < all.size(); i++) {
      // The command's own options have the order -1, and so come last.
      if (offered.test(all.get(i))) {
        options.put(all.get(i), option(all.get(i)).order(i - all.size() - 1).build());
      }
    }
  }

  /** Returns a setting's option, which turns it off if it is on by default. */
  public static String name(Setting<?> setting) {
    return (setting.fallback().equals(true) ? "--no-" : "--") + setting.name();
  }

  private OptionSpec.Builder option(Setting<?> setting) {
    OptionSpec.Builder option = OptionSpec.builder(name(setting)).description(describe(setting));
    if (setting.fallback() instanceof Boolean) {
      return option.type(Boolean.class).arity("0");
    }
    ITypeConverter<String> checked =
        text -> {
          try {
            setting.read(text);
            return text;
          } catch (SettingsException e) {
            throw new TypeConversionException(e.getMessage());
          }
        };
    return option
        .paramLabel(setting.label())
        .type(setting.fallback() instanceof List ? List.class : String.class)
        .auxiliaryTypes(String.class)
        .converters(checked);
  }

  private String describe(Setting<?> setting) {
    return setting == Settings.FORMAT
        ? "One of "
            + String.join(", ", setting.choices())
            + "; "
            + defaults.get(setting)
            + " by default."
        : setting.description();
  }

  /** Adds the options to a command. */
  public void addTo(CommandSpec command) {
    options.values().forEach(command::addOption);
  }

  /** Returns the defaults with what the command line gave. */
  public Settings settings() {
    Settings settings = defaults;
    for (Map.Entry<Setting<?>, OptionSpec> entry : options.entrySet()) {
      Setting<?> setting = entry.getKey();
      Object value = entry.getValue().getValue();
      if (value instanceof Boolean given) {
        settings =
            settings.withText(setting, String.valueOf(given != setting.fallback().equals(true)));
      } else if (value != null) {
        for (Object one : value instanceof List<?> list ? list : List.of(value)) {
          settings = settings.withText(setting, one.toString());
        }
      }
    }
    return settings;
  }
}
