package org.cuteforce.parse.internal;

import java.util.List;
import org.cuteforce.tag.internal.Word;

/** Decides which transitions to follow. A search serves one worker. */
public interface Search {
  /** Returns a state that has read every word: an accepted one, or else one with fragments. */
  Configuration run(List<Word> buffer);
}
