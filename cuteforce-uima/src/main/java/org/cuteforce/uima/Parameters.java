package org.cuteforce.uima;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.uima.resource.ResourceInitializationException;
import org.apache.uima.util.Logger;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.jspecify.annotations.Nullable;

/** Translates an annotator's parameters into the engine's settings. */
final class Parameters implements FrontEnd {
  /** The parameters that are not named as their settings are. */
  private static final Map<Setting<?>, String> NAMES =
      Map.of(
          Settings.MODEL,
          "modelLocation",
          Settings.GRAMMAR,
          "grammarLocation",
          Settings.ENCODING,
          "sourceEncoding",
          Settings.BACKTRACK,
          "backtracking",
          Settings.NBEST,
          "nBest",
          Settings.NETWORKS,
          "networkLocations",
          Settings.WORK_LIMIT,
          "workLimit");

  private final Logger logger;
  private Settings settings = Settings.defaults();

  Parameters(Logger logger) {
    this.logger = logger;
  }

  /** Returns an embedded model by name, or the one at a path or a class path location. */
  static Model model(@Nullable String location) throws ResourceInitializationException {
    try {
      return Model.load(location == null ? Settings.MODEL.fallback() : location, Loader.shared());
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  /** Takes a parameter's value, unless it has none. */
  Parameters set(Setting<?> setting, @Nullable Object value)
      throws ResourceInitializationException {
    if (value == null) {
      return this;
    }
    try {
      for (Object one : value instanceof List<?> list ? list : List.of(value)) {
        settings = settings.withText(setting, one.toString());
      }
      return this;
    } catch (SettingsException e) {
      throw refusal(name(setting) + ": " + e.getMessage());
    }
  }

  /** Takes a parameter that always has a value, unless that is the setting's own default. */
  <T> Parameters change(Setting<T> setting, T value) throws ResourceInitializationException {
    return value.equals(setting.fallback()) ? this : set(setting, value);
  }

  /** Takes settings that are written as {@code name=value}. */
  Parameters setAll(@Nullable List<String> pairs) throws ResourceInitializationException {
    for (String pair : pairs == null ? List.<String>of() : pairs) {
      String[] parts = pair.split("=", 2);
      Optional<Setting<?>> setting = Settings.named(parts[0].strip());
      if (setting.isEmpty() || parts.length < 2) {
        throw refusal("settings: '" + pair + "' is not name=value for one of " + Settings.all());
      }
      set(setting.get(), parts[1].strip());
    }
    return this;
  }

  Settings settings() {
    return settings;
  }

  CuteForce load() throws ResourceInitializationException {
    try {
      return CuteForce.load(settings, this);
    } catch (IOException | IllegalArgumentException e) {
      throw new ResourceInitializationException(e);
    }
  }

  static ResourceInitializationException refusal(String message) {
    return new ResourceInitializationException(new SettingsException(message));
  }

  @Override
  public void warn(String message) {
    logger.warn("{}", message);
  }

  @Override
  public String name(Setting<?> setting) {
    return NAMES.getOrDefault(setting, setting.name());
  }

  @Override
  public String name(Setting<?> setting, String value) {
    return value.equals(setting.label())
        ? "a " + name(setting)
        : "the " + name(setting) + " " + value;
  }

  @Override
  public boolean isStrict() {
    return false;
  }

  @Override
  public Loader loader() {
    return Loader.shared();
  }
}
