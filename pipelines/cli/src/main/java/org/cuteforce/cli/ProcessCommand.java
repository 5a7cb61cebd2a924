package org.cuteforce.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.cuteforce.CuteForce;
import org.cuteforce.delphin.ProfileRun;
import org.cuteforce.engine.ParserKind;
import org.cuteforce.engine.Setting;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.profile.Profile;
import org.cuteforce.profile.ProfileWriter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code cuteforce process}. */
@Command(
    name = "process",
    description = "Parses the items of an [incr tsdb()] profile into a new profile.",
    sortOptions = false)
final class ProcessCommand extends EngineCommand {

  @Parameters(index = "0", paramLabel = "PROFILE", description = "A profile or a skeleton.")
  private Path source = Path.of("");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "OUT",
      description = "The new profile. By default NAME-parsed, in the current folder.")
  private @Nullable Path target;

  @Option(names = "--udx", description = "Mark heads and lexical types in the derivations.")
  private boolean udx;

  @Option(names = "--gzip", description = "Compress the tables.")
  private boolean gzip;

  private int spanning;
  private int withMrs;
  private int failed;

  ProcessCommand(Terminal terminal) {
    super(terminal, ProcessCommand::offers);
  }

  private static boolean offers(Setting<?> setting) {
    return setting.use() == Setting.Use.PARSING
        ? setting != Settings.PARSER && setting.goesWith(ParserKind.HPSG)
        : setting == Settings.NBEST || setting == Settings.THREADS;
  }

  @Override
  public Integer call() throws IOException {
    long start = System.nanoTime();
    CuteForce engine = CuteForce.load(options.settings().with(Settings.FORMAT, "mrs"), this);
    Profile profile = Profile.open(source);
    Path out = target == null ? Path.of(source.toRealPath().getFileName() + "-parsed") : target;
    try (ProfileWriter writer = ProfileWriter.create(profile, out, gzip);
        Bar bar = new Bar(terminal, "items", profile.size())) {
      new ProfileRun(engine, udx ? Format.UDX : Format.UDF, writer, counter(bar))
          .parse(profile, Main.version());
    }
    terminal.say(
        String.format(
            Locale.ROOT,
            "wrote %s in %.1f s: %s, %,d with a spanning tree, %,d with an MRS",
            out,
            (System.nanoTime() - start) / 1e9,
            BatchReport.count(profile.size(), "item"),
            spanning,
            withMrs));
    return failed == 0 ? 0 : Main.FAILED;
  }

  private ProfileRun.Listener counter(Bar bar) {
    return new ProfileRun.Listener() {
      @Override
      public void parsed(boolean isSpanning, boolean hasMrs) {
        spanning += isSpanning ? 1 : 0;
        withMrs += hasMrs ? 1 : 0;
        bar.step();
      }

      @Override
      public void failed(Profile.Item item, Throwable problem) {
        bar.interrupt(
            () ->
                terminal.report(
                    new IOException(source + ": item " + item.id() + ": " + problem, problem)));
        failed++;
        bar.step();
      }
    };
  }
}
