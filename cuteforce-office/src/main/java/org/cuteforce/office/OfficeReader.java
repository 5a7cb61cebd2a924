package org.cuteforce.office;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.apache.commons.io.IOUtils;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.tika.exception.EncryptedDocumentException;
import org.apache.tika.exception.TikaException;
import org.apache.tika.extractor.EmbeddedDocumentExtractor;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.parser.EmptyParser;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.parser.microsoft.OfficeParserConfig;
import org.apache.tika.parser.pdf.PDFParserConfig;
import org.cuteforce.io.Office;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/**
 * Reads PDF, docx, odt, RTF, EPUB and xlsx. Only the parser for the file's own kind runs, so
 * nothing is fetched, no program is started, and no embedded file is opened. Thread-safe.
 */
public final class OfficeReader implements Office {
  static final int MAX_BYTES = 200_000_000;

  /** The mark of a PDF's end is among so many last bytes. */
  private static final int PDF_TAIL = 2048;

  /** Creates the reader, which {@link Office#find} does. */
  public OfficeReader() {}

  @Override
  public Contents read(
      InputStream bytes, String name, Predicate<List<String>> isHeader, Consumer<String> warnings)
      throws IOException {
    Path file = Files.createTempFile("cuteforce", null);
    try {
      long size;
      try (OutputStream out = Files.newOutputStream(file)) {
        size = IOUtils.copyLarge(bytes, out, 0, MAX_BYTES + 1L);
      }
      if (size > MAX_BYTES) {
        throw Refusal.over(MAX_BYTES, "bytes");
      }
      OfficeKind kind = OfficeKind.of(file);
      return read(file, kind, isHeader, message -> warnings.accept(name + ": " + message));
    } catch (Refusal e) {
      throw new IOException(name + ": " + e.getMessage(), e);
    } finally {
      Files.delete(file);
    }
  }

  private static Contents read(
      Path file, OfficeKind kind, Predicate<List<String>> isHeader, Consumer<String> warnings) {
    try {
      return kind == OfficeKind.XLSX
          ? new Contents(Workbook.sheet(file, isHeader, warnings), true)
          : new Contents(new StringReader(text(file, kind, warnings)), false);
    } catch (IOException | SAXException | TikaException | OpenXML4JException | RuntimeException e) {
      throw refusal(e, kind);
    } catch (StackOverflowError e) {
      throw new Refusal("the " + kind + " file is nested too deeply");
    }
  }

  /** Finds the cause among the wrappers that the libraries put around it. */
  private static Refusal refusal(Exception problem, OfficeKind kind) {
    for (Throwable cause : ExceptionUtils.getThrowableList(problem)) {
      if (cause instanceof Refusal refusal) {
        return refusal;
      } else if (cause instanceof EncryptedDocumentException) {
        return Refusal.encrypted();
      }
    }
    return Refusal.damaged(kind + " file", ExceptionUtils.getRootCause(problem));
  }

  private static String text(Path file, OfficeKind kind, Consumer<String> warnings)
      throws IOException, SAXException, TikaException {
    Paragraphs found = new Paragraphs();
    kind.parse(file, found, context());
    boolean isCut = kind == OfficeKind.PDF && isCutShort(file);
    String text =
        kind == OfficeKind.PDF
            ? Pages.join(found.pages(), isCut ? unused -> {} : warnings)
            : found.text();
    if (isCut) {
      String damage = "the PDF file is damaged: it is cut short";
      if (text.isBlank()) {
        throw new Refusal(damage);
      }
      warnings.accept(damage + ", so text may be missing");
    } else if (text.isBlank() && kind == OfficeKind.PDF) {
      throw new Refusal("the PDF has no text; if it is a scan, it needs OCR first");
    } else if (text.isBlank()) {
      warnings.accept("the document has no text");
    }
    return text;
  }

  /** The library reads what it can of a download that broke off, and does not tell. */
  private static boolean isCutShort(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - PDF_TAIL));
      return !new String(in.readAllBytes(), StandardCharsets.ISO_8859_1).contains("%%EOF");
    }
  }

  private static ParseContext context() {
    PDFParserConfig pdf = new PDFParserConfig();
    pdf.setOcrStrategy(PDFParserConfig.OCR_STRATEGY.NO_OCR);
    pdf.setExtractAnnotationText(false);
    pdf.setExtractAcroFormContent(false);
    pdf.setExtractBookmarksText(false);
    pdf.setCatchIntermediateIOExceptions(false);
    OfficeParserConfig word = new OfficeParserConfig();
    word.setUseSAXDocxExtractor(true);
    word.setIncludeHeadersAndFooters(false);
    word.setIncludeDeletedContent(false);
    ParseContext context = new ParseContext();
    context.set(PDFParserConfig.class, pdf);
    context.set(OfficeParserConfig.class, word);
    context.set(Parser.class, EmptyParser.INSTANCE);
    context.set(EmbeddedDocumentExtractor.class, new NoEmbedded());
    return context;
  }

  private static final class NoEmbedded implements EmbeddedDocumentExtractor {
    @Override
    public boolean shouldParseEmbedded(Metadata metadata) {
      return false;
    }

    @Override
    public void parseEmbedded(
        InputStream stream, ContentHandler handler, Metadata metadata, boolean outputHtml) {}
  }
}
