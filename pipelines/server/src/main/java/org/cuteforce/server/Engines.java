package org.cuteforce.server;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.cuteforce.CuteForce;
import org.cuteforce.Model;
import org.cuteforce.engine.FrontEnd;
import org.cuteforce.engine.Loader;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.engine.SettingsException;
import org.cuteforce.server.http.Refusal;
import org.eclipse.jetty.http.HttpStatus;

/** Lays a request's settings over those of the server, and keeps their engines. Thread-safe. */
final class Engines {
  private static final int KEPT = 32;

  /** An engine, and what loading it said of its settings. */
  record Loaded(CuteForce engine, List<String> warnings) {}

  /** Someone's notation, with the models and grammars that all engines share. */
  private record Sharing(FrontEnd user) implements FrontEnd {
    @Override
    public void warn(String message) {
      user.warn(message);
    }

    @Override
    public String name(Setting<?> setting) {
      return user.name(setting);
    }

    @Override
    public Loader loader() {
      return Loader.shared();
    }
  }

  private final Settings base;
  private final Map<Settings, Loaded> recent = new LinkedHashMap<>(KEPT, 1, true);

  /** Who takes a thread's warnings. The stages that warn of a sentence run on its request's. */
  @SuppressWarnings("ThreadLocalUsage") // Each server has its own operator.
  private final ThreadLocal<Consumer<String>> listener;

  /** Loads all that the server's settings name, so that a mistake shows before it listens. */
  Engines(Settings base, FrontEnd operator) throws IOException {
    this.base = base;
    listener = ThreadLocal.withInitial(() -> operator::warn);
    for (ParserKind kind : ParserKind.values()) {
      if (kind == base.get(Settings.PARSER) || hasOwnSettings(kind)) {
        CuteForce.load(baseFor(kind).with(Settings.PARSER, kind), new Sharing(operator));
      }
    }
  }

  private boolean hasOwnSettings(ParserKind kind) {
    return Stream.of(ParserKind.values())
        .anyMatch(other -> other != kind && !baseFor(other).equals(base));
  }

  private Settings baseFor(ParserKind kind) {
    Settings settings = base;
    for (Setting<?> setting : Settings.all()) {
      settings = setting.goesWith(kind) ? settings : settings.without(setting);
    }
    return settings;
  }

  /**
   * Returns the server's settings with those that a request names.
   *
   * @throws SettingsException if one is unknown, or not for a client to choose
   */
  Settings settings(Map<String, List<String>> asked) {
    Settings own = NamedSettings.read(asked);
    ParserKind kind = (own.has(Settings.PARSER) ? own : base).get(Settings.PARSER);
    Settings settings = baseFor(kind);
    for (Setting<?> setting : Settings.all()) {
      for (String value : own.texts(setting)) {
        permit(setting, value);
        settings = settings.withText(setting, value);
      }
    }
    return settings;
  }

  private void permit(Setting<?> setting, String value) {
    if (setting.isLocation(value)) {
      throw new SettingsException(
          setting + ": a request cannot name a file; give it to 'cuteforce serve'");
    } else if (setting == Settings.THREADS || setting.use() == Setting.Use.WATCHING) {
      throw new SettingsException(setting + ": not a setting for a request");
    } else if (setting == Settings.MODEL && value.equals(Model.LARGE) && !hasEncoder()) {
      throw new SettingsException(
          "model: a request cannot start the download that 'large' may need;"
              + " start the server with --model large");
    } else if (base.get(setting) instanceof Integer usual) {
      int most = Math.max(usual, Limits.WIDTH);
      if (Integer.parseInt(value) > most) {
        throw new SettingsException(setting + ": a request may ask for " + most + " at most");
      }
    }
  }

  /** Returns whether the large model's encoder was opened at the start, or has a folder. */
  private boolean hasEncoder() {
    return base.get(Settings.MODEL).equals(Model.LARGE) || base.has(Settings.ENCODER);
  }

  /** Does some work, and passes on what the engines warn of on this thread meanwhile. */
  void heeding(Consumer<String> warnings, Runnable work) {
    listener.set(warnings);
    try {
      work.run();
    } finally {
      listener.remove();
    }
  }

  /** Returns the engine for some settings. Models and grammars are shared, so one is cheap. */
  Loaded load(Settings settings) {
    synchronized (recent) {
      Loaded known = recent.get(settings);
      if (known != null) {
        return known;
      }
    }
    List<String> warnings = new ArrayList<>();
    CuteForce engine;
    listener.set(warnings::add);
    try {
      engine = CuteForce.load(settings, new Sharing(message -> listener.get().accept(message)));
    } catch (IOException e) {
      // All that the server's own settings name was loaded at its start.
      throw new Refusal(HttpStatus.NOT_IMPLEMENTED_501, String.valueOf(e.getMessage()));
    } finally {
      listener.remove();
    }
    Loaded loaded = new Loaded(engine, List.copyOf(warnings));
    synchronized (recent) {
      recent.put(settings, loaded);
      if (recent.size() > KEPT) {
        recent.remove(recent.keySet().iterator().next());
      }
    }
    return loaded;
  }
}
