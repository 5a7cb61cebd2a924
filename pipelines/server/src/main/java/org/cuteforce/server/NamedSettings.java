package org.cuteforce.server;

import java.util.List;
import java.util.Map;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;

/** Reads settings as a client names them, as in {@code model=accurate&lines}. */
final class NamedSettings {
  private NamedSettings() {}

  /**
   * Returns the settings with some values. A flag needs none.
   *
   * @throws SettingsException if a name or a value is unknown
   */
  static Settings read(Map<String, List<String>> values) {
    Settings settings = Settings.defaults();
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      Setting<?> setting =
          Settings.named(entry.getKey())
              .orElseThrow(
                  () ->
                      new SettingsException(
                          "unknown setting '"
                              + entry.getKey()
                              + "'; choose from "
                              + Settings.all()));
      for (String value : entry.getValue()) {
        boolean flag = value.isEmpty() && setting.fallback() instanceof Boolean;
        try {
          settings = settings.withText(setting, flag ? "true" : value);
        } catch (SettingsException e) {
          throw new SettingsException(setting + ": " + e.getMessage());
        }
      }
    }
    return settings;
  }
}
