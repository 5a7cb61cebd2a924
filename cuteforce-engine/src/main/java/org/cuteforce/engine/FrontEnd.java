package org.cuteforce.engine;

/** What the engine asks of its caller: a place for warnings, and its own notation. */
@FunctionalInterface
public interface FrontEnd {
  /** Returns the front end of a program that leaves its warnings to the JDK's logger. */
  static FrontEnd logger() {
    return message -> System.getLogger("org.cuteforce").log(System.Logger.Level.WARNING, message);
  }

  /** Tells the user of something that does not stop the run. Any thread may call this. */
  void warn(String message);

  /** Returns a setting as the user writes it. */
  default String name(Setting<?> setting) {
    return setting.name();
  }

  /** Returns a setting with a value, or with its label, as the user writes them. */
  default String name(Setting<?> setting, String value) {
    return name(setting) + " " + value;
  }

  /** Returns whether to refuse a setting that cannot be followed, or else to warn and go on. */
  default boolean isStrict() {
    return true;
  }

  /** Returns what reads the files that settings name. */
  default Loader loader() {
    return new Loader() {};
  }
}
