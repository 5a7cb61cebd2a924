// From docs/semantics.md.
// Prints: _rain_v_1

import java.nio.file.Path;
import org.cuteforce.profile.Profile;

public class GoldMrs {
  public static void main(String[] args) throws Exception {
    Profile.open(Path.of("tsdb/gold/mrs"))
        .forEachTree(item -> System.out.println(item.readMrs().predications().get(0).predicate()));
  }
}
