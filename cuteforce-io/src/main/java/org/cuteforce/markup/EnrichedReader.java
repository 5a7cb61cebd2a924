package org.cuteforce.markup;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.cuteforce.markup.Prose.Break;

/** Reads {@code text/enriched}, as RFC 1896 defines it. */
final class EnrichedReader {
  private static final Pattern COMMAND = Pattern.compile("<(/?)([A-Za-z0-9-]{1,60}+)>");

  private static final Set<String> BLOCKS =
      Set.of("center", "flushleft", "flushright", "flushboth", "paraindent", "excerpt", "nofill");

  private EnrichedReader() {}

  static void read(Traced source, Prose prose) {
    String text = source.toString();
    Matcher command = COMMAND.matcher(text);
    boolean inParameter = false;
    boolean filled = true;
    int lineEnds = 0;
    for (int at = 0, end; at < text.length(); at = end) {
      char c = text.charAt(at);
      end = at + (text.startsWith("<<", at) || text.startsWith("\r\n", at) ? 2 : 1);
      if (c == '<' && command.region(at, text.length()).lookingAt()) {
        String name = command.group(2).toLowerCase(Locale.ROOT);
        boolean opens = command.group(1).isEmpty();
        inParameter = name.equals("param") ? opens : inParameter;
        filled = name.equals("nofill") ? !opens : filled;
        prose.add(BLOCKS.contains(name) ? Break.BLOCK : Break.NONE);
        end = command.end();
      } else if (!inParameter && (c == '\n' || c == '\r')) {
        // The first line end of a row is only a space.
        int breaks = ++lineEnds - (filled ? 1 : 0);
        prose.add(breaks == 0 ? Break.SPACE : breaks == 1 ? Break.LINE : Break.BLOCK);
      } else if (!inParameter) {
        lineEnds = c == ' ' ? lineEnds : 0;
        prose.add(c, source.from(at), source.to(end - 1));
      }
    }
  }
}
