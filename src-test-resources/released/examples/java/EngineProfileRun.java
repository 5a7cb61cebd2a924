// From docs/architecture.md and docs/batch.md.
// Prints: (root_

import java.nio.file.Files;
import java.nio.file.Path;
import org.cuteforce.engine.Engine;
import org.cuteforce.engine.ProfileRun;
import org.cuteforce.engine.Settings;
import org.cuteforce.format.Format;
import org.cuteforce.profile.Profile;
import org.cuteforce.profile.ProfileWriter;

public class EngineProfileRun {
  public static void main(String[] args) throws Exception {
    Profile profile = Profile.open(Path.of("tsdb/skeletons/mrs"));
    try (ProfileWriter writer = ProfileWriter.create(profile, Path.of("parsed"), false)) {
      var listener =
          new ProfileRun.Listener() {
            public void parsed(boolean spanning, boolean hasMrs) {}

            public void failed(Profile.Item item, Throwable cause) {
              throw new AssertionError(cause);
            }
          };
      new ProfileRun(Engine.load(Settings.defaults()), Format.UDF, writer, listener).parse(profile, "1");
    }
    System.out.println(Files.readString(Path.of("parsed/result")));
  }
}
