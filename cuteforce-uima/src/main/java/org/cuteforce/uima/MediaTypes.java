package org.cuteforce.uima;

import java.util.Locale;
import org.cuteforce.engine.InputKind;
import org.jspecify.annotations.Nullable;

/** Tells the segmenter what kind of text a reader has put into a view, by the view's MIME type. */
final class MediaTypes {
  private MediaTypes() {}

  /** Returns UIMA's own default for a text of which nothing is known. */
  static String of(InputKind kind, String text) {
    return switch (kind) {
      case AUTO -> "text";
      case TEXT, CONLLU, OFFICE, CSV, TSV, JSON, JSONL, XLSX -> "text/plain";
      case XML -> "application/xml";
      case HTML -> "text/html";
      case MARKDOWN -> "text/markdown";
      case MAIL -> "message/rfc822";
      case SUBTITLES -> text.startsWith("WEBVTT") ? "text/vtt" : "application/x-subrip";
    };
  }

  /** Returns {@link InputKind#AUTO} for a type that says nothing. */
  static InputKind kind(@Nullable String type) {
    return switch (String.valueOf(type).split(";", 2)[0].strip().toLowerCase(Locale.ROOT)) {
      case "text/plain" -> InputKind.TEXT;
      case "text/html", "application/xhtml+xml" -> InputKind.HTML;
      case "application/xml", "text/xml" -> InputKind.XML;
      case "text/markdown" -> InputKind.MARKDOWN;
      case "message/rfc822", "application/mbox" -> InputKind.MAIL;
      case "text/vtt", "application/x-subrip" -> InputKind.SUBTITLES;
      default -> InputKind.AUTO;
    };
  }
}
