package org.cuteforce.grammar.internal.compile;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.grammar.internal.tdl.Source;
import org.cuteforce.grammar.internal.unify.Hierarchy;
import org.cuteforce.grammar.internal.unify.QuickCheck;
import org.cuteforce.grammar.internal.unify.Signature;

/** Reads ACE's notation for the paths of a {@link QuickCheck}: PUSH(feature), REC(rank), POP. */
final class QuickCheckReader {
  private static final Pattern STEP =
      Pattern.compile(
          "(?s)/\\*.*?\\*/|//[^\\n]*|QC_SIZE\\(\\d+\\)"
              + "|PUSH\\((?<feature>[^)]+)\\)|REC\\((?<rank>\\d{1,4})\\)|(?<pop>POP)|(?<other>\\S)");

  private QuickCheckReader() {}

  /** A path may name a feature that the grammar has since lost; it then checks nothing. */
  static int[] read(Source source, Signature signature) throws IOException {
    List<Integer> paths = new ArrayList<>();
    int current = 0;
    for (Matcher step = STEP.matcher(source.text()); step.find(); ) {
      if (step.group("feature") != null) {
        int feature = signature.feature(step.group("feature").toUpperCase(Locale.ROOT));
        paths.addAll(List.of(current, feature, Hierarchy.NONE));
        current = paths.size() / 3;
      } else if (step.group("rank") != null && current > 0) {
        paths.set(3 * current - 1, Integer.valueOf(step.group("rank")));
      } else if (step.group("pop") != null && current > 0) {
        current = paths.get(3 * current - 3);
      } else if (step.group("pop") != null || step.group("other") != null) {
        throw source.error(step.start(), "expected PUSH, REC, or a POP that matches a PUSH");
      }
    }
    return paths.stream().mapToInt(Integer::intValue).toArray();
  }
}
