package org.cuteforce.delphin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.cuteforce.CuteForce;
import org.cuteforce.engine.Workers;
import org.cuteforce.format.Format;
import org.cuteforce.profile.Profile;
import org.cuteforce.profile.ProfileWriter;

/** Parses the items of an [incr tsdb()] profile into a new profile, on all threads. Used once. */
public final class ProfileRun {
  /** Hears of each item, in order and on the caller's thread. */
  public interface Listener {
    /** Tells that an item's results are written, and what the best one is like. */
    void parsed(boolean spanning, boolean hasMrs);

    /** Tells that an error is an item's result, as with other processors. The run goes on. */
    void failed(Profile.Item item, Throwable problem);
  }

  private final CuteForce parser;
  private final ItemParser items;
  private final ProfileWriter writer;
  private final Listener listener;

  /** Prepares a run that writes its derivations in a notation: UDF or UDX. */
  public ProfileRun(CuteForce parser, Format notation, ProfileWriter writer, Listener listener) {
    this.parser = parser;
    items = new ItemParser(parser, notation);
    this.writer = writer;
    this.listener = listener;
  }

  /** Parses every item, and commits the new profile, which names an application as its maker. */
  public void parse(Profile profile, String application) throws IOException {
    Map<String, Object> run = describe(profile, application);
    try (Workers<Profile.Item, List<Runnable>> workers =
        parser.workers(
            group -> group.stream().map(this::parse).toList(),
            done -> done.forEach(Runnable::run))) {
      for (Profile.Item item : profile.sentences()) {
        workers.add(item, item.text().length());
      }
      workers.drain();
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
    run.put("end", ItemParser.now());
    writer.add("run", run);
    writer.commit();
  }

  /** Parses an item now, and returns what writes it later. */
  private Runnable parse(Profile.Item item) {
    try {
      ItemParser.Rows rows = items.parse(item);
      return () -> {
        add("parse", rows.parse());
        rows.results().forEach(result -> add("result", result));
        listener.parsed(rows.spanning(), rows.hasMrs());
      };
    } catch (RuntimeException | VirtualMachineError problem) {
      return () -> {
        add(
            "parse",
            Map.of(
                "parse-id",
                item.id(),
                "run-id",
                ItemParser.RUN_ID,
                "i-id",
                item.id(),
                "error",
                problem.toString()));
        listener.failed(item, problem);
      };
    }
  }

  private void add(String table, Map<String, Object> row) {
    try {
      writer.add(table, row);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Map<String, Object> describe(Profile profile, String application) {
    Map<String, Object> run = new HashMap<>();
    run.put("run-id", ItemParser.RUN_ID);
    run.put("run-comment", parser.options());
    run.put("platform", "Java " + Runtime.version());
    run.put("application", application);
    run.put("grammar", "ERG");
    run.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    run.put("start", ItemParser.now());
    run.put("items", profile.size());
    run.put("status", "complete");
    return run;
  }
}
