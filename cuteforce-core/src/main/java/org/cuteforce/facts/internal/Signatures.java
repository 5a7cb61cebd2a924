package org.cuteforce.facts.internal;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.facts.Holds;
import org.jspecify.annotations.Nullable;

/** What words imply of the events under them, as {@code signatures.txt} lists it. Immutable. */
final class Signatures {
  private static final String RESOURCE = "signatures.txt";

  static final Signatures ENGLISH = load();

  /** How an event stands to the word that bears on it. The file explains each. */
  enum Frame {
    THAT,
    TO,
    ING,
    NOUN,
    NOUN_CLAUSE,
    PURPOSE,
    CAN,
    WOULD,
    MUST,
    WOULD_LIKE,
    CONJUNCTION,
    MODIFIER
  }

  /** What else a word does. The file explains each. */
  enum Mark {
    NONE,
    SOURCE,
    PAST,
    CONDITION
  }

  /** Whether an event holds, for each way in which the word above it may. */
  record Signature(Holds ifYes, Holds ifNo, Holds ifOpen, Mark mark) {
    /** Nothing follows, as from <i>hope</i>. */
    static final Signature NEUTRAL = new Signature(Holds.OPEN, Holds.OPEN, Holds.OPEN, Mark.NONE);

    Holds given(Holds above) {
      return above == Holds.YES ? ifYes : above == Holds.NO ? ifNo : ifOpen;
    }

    /** Returns whether the event is taken for granted, whatever is said of the word. */
    boolean presupposes() {
      return ifYes == ifNo && ifYes != Holds.OPEN;
    }
  }

  private final Map<Frame, Map<String, Signature>> frames = new EnumMap<>(Frame.class);

  /** Reads the text of such a file. */
  Signatures(String source) {
    for (Frame frame : Frame.values()) {
      frames.put(frame, new HashMap<>());
    }
    List<String> lines = source.lines().toList();
    String[] heading = {};
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i);
      try {
        if (line.startsWith(" ")) {
          add(heading, line.strip());
        } else if (!line.isEmpty() && !line.startsWith("#")) {
          heading = line.split(" ", -1);
        }
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException(RESOURCE + ":" + (i + 1) + ": " + e.getMessage(), e);
      }
    }
  }

  private void add(String[] heading, String words) {
    if (heading.length != 4 && heading.length != 5) {
      throw new IllegalArgumentException("words need a heading, such as 'to yes no open'");
    }
    Signature signature =
        new Signature(
            holds(heading[1]),
            holds(heading[2]),
            holds(heading[3]),
            heading.length == 4 ? Mark.NONE : Mark.valueOf(heading[4].toUpperCase(Locale.ROOT)));
    for (String frame : heading[0].split(",", -1)) {
      Map<String, Signature> known =
          of(Frame.valueOf(frame.replace('-', '_').toUpperCase(Locale.ROOT)));
      for (String word : words.split(" ", -1)) {
        if (known.put(word.replace('_', ' '), signature) != null) {
          throw new IllegalArgumentException("'" + word + "' is listed twice for '" + frame + "'");
        }
      }
    }
  }

  private static Holds holds(String name) {
    return Holds.valueOf(name.toUpperCase(Locale.ROOT));
  }

  private Map<String, Signature> of(Frame frame) {
    return Objects.requireNonNull(frames.get(frame));
  }

  /** Returns a word's signature in a frame, or null if it is not listed. */
  @Nullable Signature of(Frame frame, String word) {
    return of(frame).get(word);
  }

  private static Signatures load() {
    try (InputStream in =
        Objects.requireNonNull(Signatures.class.getResourceAsStream(RESOURCE), RESOURCE)) {
      return new Signatures(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
