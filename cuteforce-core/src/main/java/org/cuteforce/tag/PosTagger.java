package org.cuteforce.tag;

import java.util.List;
import org.cuteforce.text.Sentence;

/** Gives tokens their Penn Treebank tags. CuteForce's own is thread-safe. */
@FunctionalInterface
public interface PosTagger {
  /** Returns one tag for each token. */
  List<String> tag(Sentence sentence);
}
