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

  /** Replaced whole when the user's files are read again. */
  private volatile ChartBench chart;

  /** Why the files could not be read the last time; empty if they could. */
  private volatile String mistake = "";

  /**
   * What the page can offer.
   *
   * @param files those that the command was given, and that can be read again
   * @param mistake what was wrong with them when they were last read, if anything
   */
  record Setup(
      List<String> criteria,
      List<String> insertions,
      List<Strategies.Offer> strategies,
      String strategy,
      List<String> constraints,
      List<String> backtrackings,
      List<String> files,
      String mistake) {}

  Api(Workbench.Settings settings) throws IOException {
    this.settings = settings;
    shallow = new ShallowParser(settings.model().parts());
    hpsg = new HpsgBench(settings.model(), settings.grammar());
    chart = new ChartBench(shallow, settings.networks(), settings.strategy());
  }

  @Nullable Function<Fields, Object> at(String path) {
    return switch (path) {
      case "/api/setup" -> this::setup;
      case "/api/reload" -> this::reload;
      case "/api/chart/course" -> chart::course;
      case "/api/chart/state" -> chart::state;
      case "/api/chart/race" -> chart::race;
      case "/api/hpsg/state" -> hpsg::state;
      default -> null;
    };
  }

  private Setup setup(Fields request) {
    request.allowOnly(List.of());
    Stream<String> strategyFile =
        Stream.of(settings.strategy()).filter(name -> !StrategyFile.NAMES.contains(name));
    return new Setup(
        Stream.of(Criterion.values()).map(Criterion::title).toList(),
        Stream.of(Insertion.values()).map(StrategyFile::title).toList(),
        chart.strategies().offers(),
        settings.strategy(),
        hpsg.constraints().stream().map(Fields::title).toList(),
        Stream.of(ParserOptions.Backtracking.values()).map(Fields::title).toList(),
        Stream.concat(settings.networks().stream().map(Path::toString), strategyFile).toList(),
        mistake);
  }

  /** Reads the command's files again. After a mistake in one, their last good state serves on. */
  private synchronized Setup reload(Fields request) {
    request.allowOnly(List.of());
    try {
      chart = new ChartBench(shallow, settings.networks(), settings.strategy());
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
