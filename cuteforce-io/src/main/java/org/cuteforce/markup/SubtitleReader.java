package org.cuteforce.markup;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;

/** Reads the cues of SRT and WebVTT as running text. What is no cue's number or time is kept. */
final class SubtitleReader {
  private static final String TIME = "(?:(\\d{1,4}):)?(\\d{1,2}):(\\d{1,2})(?:[.,:](\\d{1,4}))?";
  private static final Pattern TIMING =
      Pattern.compile("\\s*+" + TIME + "\\s*+-{1,3} ?>\\s*+" + TIME + "(?!\\S)");
  private static final Pattern NUMBER = Pattern.compile("[\\s\uFEFF]*+\\d++\\s*+");
  private static final Pattern NO_CUE = Pattern.compile("(WEBVTT|NOTE|STYLE|REGION)(?!\\S)");

  private static final Pattern STYLING =
      Pattern.compile(
          "(?i)<rt>[^<]{0,200}+(?:</rt>)?|</?(?:[biusc]|v|font|lang|ruby|rt|span|em|strong|br)"
              + "(?:[ ./][^<>]{0,200}+)?>|<[\\d:.]{5,14}>|\\{(?:\\\\|[a-z]:)[^{}]{0,200}+}"
              + "|\\{/?[biu]}|\\\\[Nh]");

  /** The dash or the arrows that say that someone else speaks. */
  private static final Pattern TURN = Pattern.compile("\\s*+(?:[-–—]{1,2}+(?!\\d)|>>++)\\s*+");

  /** A speaker's name in capitals, which stays text but starts a sentence. */
  private static final Pattern SPEAKER = Pattern.compile("\\p{Lu}[\\p{Lu}\\d .']{1,30}+:");

  /** A line that describes a sound, or is sung. */
  private static final Pattern ASIDE = Pattern.compile("\\[[^\\]]*+]|\\([^)]*+\\)|[♪♫].*+");

  /** After a silence of so many seconds, a capital starts a sentence. */
  private static final int PAUSE = 3;

  /** A cue that lasts fewer seconds only holds a line in place while the captions roll. */
  private static final double GLIMPSE = 0.1;

  /** So many cues on each side of one show whether the captions roll there. */
  private static final int REACH = 2;

  private final Traced source;
  private final Reading reading;
  private final Prose prose;

  /** The latest cues. The last {@link #REACH} of them are not yet in the prose. */
  private final List<Cue> cues = new ArrayList<>();

  private boolean paused;
  private String voice = "";

  private SubtitleReader(Traced source, Reading reading) {
    this.source = source;
    this.reading = reading;
    this.prose = reading.prose;
    for (int i = 0; i < 2 * REACH; i++) {
      cues.add(new Cue(Traced.empty(), false, false, 0));
    }
  }

  static void read(Traced source, Reading reading) {
    new SubtitleReader(source, reading).read();
  }

  private void read() {
    Line line = Line.first(source.toString());
    boolean webVtt = line.content().startsWith("WEBVTT");
    boolean startsBlock = true;
    boolean skipping = false;
    Traced cue = Traced.empty();
    double lastEnd = Double.MAX_VALUE;
    boolean afterPause = false;
    boolean fleeting = false;
    while (line.exists()) {
      Line next = line.next();
      String content = line.content();
      Matcher timing = TIMING.matcher(content);
      boolean names = (webVtt && startsBlock) || NUMBER.matcher(content).matches();
      skipping |= webVtt && startsBlock && NO_CUE.matcher(content).lookingAt();
      if (timing.lookingAt()) {
        take(cue, afterPause, fleeting);
        cue = Traced.empty();
        afterPause = seconds(timing, 1) - lastEnd >= PAUSE;
        lastEnd = seconds(timing, 5);
        double duration = lastEnd - seconds(timing, 1);
        fleeting = duration > 0 && duration < GLIMPSE;
        skipping = false;
      } else if (!skipping && !(names && TIMING.matcher(next.content()).lookingAt())) {
        appendWithoutStyling(line, cue);
      }
      startsBlock = content.isBlank();
      skipping &= !startsBlock;
      line = next;
    }
    take(cue, afterPause, fleeting);
    for (int i = 0; i < REACH; i++) {
      take(Traced.empty(), false, false);
    }
  }

  /** Takes the next cue, and adds what is new in the one that now has all its neighbours. */
  private void take(Traced text, boolean afterPause, boolean fleeting) {
    cues.add(cues.get(cues.size() - 1).next(text, afterPause, fleeting));
    Cue cue = cues.get(REACH);
    long rolling = cues.stream().filter(Cue::rolls).count();
    boolean rolls = cue.surelyRolls() || rolling > (cue.rolls() ? 1 : 0);
    paused |= cue.paused();
    for (int from = rolls ? cue.repeated() : 0, to = from; to < cue.text().length(); to++) {
      if (cue.text().charAt(to) == Cue.LINE_END) {
        add(cue.text().slice(from, to));
        from = to + 1;
      }
    }
    cues.remove(0);
  }

  private static double seconds(Matcher timing, int group) {
    long hours = timing.group(group) == null ? 0 : Long.parseLong(timing.group(group));
    String fraction = timing.group(group + 3) == null ? "0" : timing.group(group + 3);
    return (hours * 60 + Long.parseLong(timing.group(group + 1))) * 60
        + Double.parseDouble(timing.group(group + 2) + "." + fraction);
  }

  private void appendWithoutStyling(Line line, Traced text) {
    Matcher styling = STYLING.matcher(line.text());
    int at = line.begin();
    while (at < line.end()) {
      char c = source.charAt(at);
      int entity = c == '&' ? reading.aligner.entityEnd(source, at, line.end()) : at;
      if ("<{\\".indexOf(c) >= 0 && styling.region(at, line.end()).lookingAt()) {
        String tag = styling.group();
        if (c == '\\' || tag.regionMatches(true, 0, "<br", 0, 3)) {
          text.add(' ', source.from(at), source.to(at));
        } else if (tag.startsWith("<v") && !tag.equals(voice)) {
          voice = tag;
          text.add('\n', source.from(at), source.to(at));
        }
        at = styling.end();
      } else if (entity > at) {
        String value = reading.aligner.decode(source.substring(at, entity));
        for (int i = 0; i < value.length(); i++) {
          text.add(value.charAt(i), source.from(at), source.to(entity - 1));
        }
        at = entity;
      } else {
        text.add(source, at, ++at);
      }
    }
    text.add(Cue.LINE_END, text.reached(), text.reached());
  }

  /** Adds a line, in which a line feed stands for a new voice. */
  private void add(Traced line) {
    String text = line.toString();
    Matcher turn = TURN.matcher(text);
    int from = turn.lookingAt() ? turn.end() : 0;
    String words = text.substring(from).strip();
    boolean aside = ASIDE.matcher(words).matches();
    if (!words.isEmpty()) {
      boolean starts = (from > 0 || paused) && !Character.isLowerCase(words.charAt(0));
      prose.add(starts || aside || SPEAKER.matcher(words).lookingAt() ? Break.BLOCK : Break.SPACE);
      paused = false;
    }
    for (int i = from; i < text.length(); i++) {
      prose.add(text.charAt(i) == '\n' ? Break.BLOCK : Break.NONE);
      prose.addLiteral(text.charAt(i), line.from(i), line.to(i));
    }
    prose.add(aside ? Break.BLOCK : Break.NONE);
  }
}
