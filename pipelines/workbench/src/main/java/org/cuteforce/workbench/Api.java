package org.cuteforce.workbench;

import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.cuteforce.overlay.internal.chart.Criterion;
import org.cuteforce.overlay.internal.chart.Insertion;
import org.cuteforce.overlay.internal.chart.StrategyFile;
import org.cuteforce.overlay.internal.input.ShallowParser;
import org.cuteforce.parse.ParserOptions;
import org.cuteforce.server.http.Refusal;
import org.eclipse.jetty.http.HttpStatus;
import org.jspecify.annotations.Nullable;

/**
 * The calls that the page makes. Each answers with a record, which is sent as JSON. Thread-safe.
 */
final class Api {
  private final Workbench.Settings settings;
  private final ShallowParser shallow;
  private final HpsgBench hpsg;

  /** Replaced whole when the user's files have changed. */
  private volatile Edition edition;

  /** Why the files could not be read the last time; empty if they could. */
  private volatile String mistake = "";

  /**
   * What the page can offer.
   *
   * @param files those that the command was given, and that can be read again
   * @param mistake what was wrong with them when they were last read, if anything
   * @param edition the name of their {@link Edition}
   */
  record Setup(
      List<String> criteria,
      List<String> insertions,
      List<Strategies.Offer> strategies,
      String strategy,
      List<String> constraints,
      List<String> backtrackings,
      List<String> files,
      String mistake,
      String edition) {}

  Api(Workbench.Settings settings) throws IOException {
    this.settings = settings;
    shallow = new ShallowParser(settings.model().parts());
    hpsg = new HpsgBench(settings.model(), settings.grammar());
    edition = Edition.read(settings, shallow, null);
  }

  /** Returns a path's call. The edition, if there is one, is that which the page shows. */
  @Nullable Function<Fields, Object> at(String path, @Nullable String shown) {
    return switch (path) {
      case "/api/setup" -> this::setup;
      case "/api/reload" -> this::reload;
      case "/api/chart/course" -> request -> current(shown).chart().course(request);
      case "/api/chart/state" -> request -> current(shown).chart().state(request);
      case "/api/chart/race" -> request -> current(shown).chart().race(request);
      case "/api/hpsg/state" ->
          request -> {
            current(shown);
            return hpsg.state(request);
          };
      default -> null;
    };
  }

  private Edition current(@Nullable String shown) {
    Edition now = edition;
    if (shown != null && !shown.equals(now.name())) {
      throw new Refusal(HttpStatus.CONFLICT_409, "The page shows another edition of the files.");
    }
    return now;
  }

  private Setup setup(Fields request) {
    request.allowOnly(List.of());
    Edition now = edition;
    return new Setup(
        Stream.of(Criterion.values()).map(Criterion::title).toList(),
        Stream.of(Insertion.values()).map(StrategyFile::title).toList(),
        now.chart().strategies().offers(),
        settings.strategy(),
        hpsg.constraints().stream().map(Fields::title).toList(),
        Stream.of(ParserOptions.Backtracking.values()).map(Fields::title).toList(),
        Edition.files(settings).stream().map(Path::toString).toList(),
        mistake,
        now.name());
  }

  /** Reads the command's files again. After a mistake in one, their last good state serves on. */
  private synchronized Setup reload(Fields request) {
    request.allowOnly(List.of());
    try {
      edition = Edition.read(settings, shallow, edition);
      mistake = "";
    } catch (IOException e) {
      mistake =
          e instanceof NoSuchFileException missing
              ? missing.getFile() + ": no such file"
              : String.valueOf(e.getMessage());
      throw new Refusal(HttpStatus.UNPROCESSABLE_ENTITY_422, mistake);
    }
    return setup(request);
  }
}
