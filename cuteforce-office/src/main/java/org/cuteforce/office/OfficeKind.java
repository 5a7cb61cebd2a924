package org.cuteforce.office;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.commons.io.IOUtils;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.tika.exception.TikaException;
import org.apache.tika.io.TikaInputStream;
import org.apache.tika.metadata.Metadata;
import org.apache.tika.parser.ParseContext;
import org.apache.tika.parser.Parser;
import org.apache.tika.parser.epub.EpubParser;
import org.apache.tika.parser.microsoft.ooxml.OOXMLParser;
import org.apache.tika.parser.microsoft.rtf.RTFParser;
import org.apache.tika.parser.odf.OpenDocumentContentParser;
import org.apache.tika.parser.pdf.PDFParser;
import org.xml.sax.ContentHandler;
import org.xml.sax.SAXException;

/** The kinds of file that are read. Their bytes tell them apart. */
enum OfficeKind {
  PDF,
  DOCX,
  ODT,
  RTF,
  EPUB,
  XLSX;

  /** What the parts of a file may unpack to. They are counted, since their headers may lie. */
  private static final int MAX_UNPACKED = 500_000_000;

  private static final int MAX_PARTS = 20_000;

  private static final int OPENING = 1 << 24;
  private static final String END_OF_CHANGES = "</text:tracked-changes>";

  /** Returns the kind of a file, or refuses it. */
  static OfficeKind of(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(1024), StandardCharsets.ISO_8859_1);
    }
    if (start.startsWith("PK")) {
      return ofZip(file);
    } else if (start.startsWith("{\\rtf")) {
      return RTF;
    } else if (start.contains("%PDF-")) {
      return PDF;
    } else if (start.startsWith("\320\317\021\340")) {
      throw ofOldContainer(file);
    }
    throw new Refusal(
        start.isEmpty()
            ? "the file is empty"
            : "it is no PDF and no office file, or it is damaged");
  }

  private static Refusal ofOldContainer(Path file) {
    try (POIFSFileSystem parts = new POIFSFileSystem(file.toFile(), true)) {
      return parts.getRoot().hasEntry("EncryptedPackage")
          ? Refusal.encrypted()
          : new Refusal(
              "it is in an old format of Microsoft Office, which cannot be read;"
                  + " save it as docx, xlsx or PDF");
    } catch (IOException | RuntimeException e) {
      return Refusal.damaged("office file", e);
    }
  }

  private static OfficeKind ofZip(Path file) {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      weigh(zip);
      String type = part(zip, "mimetype");
      String types = part(zip, "[Content_Types].xml");
      if (part(zip, "META-INF/manifest.xml").contains("encryption-data")
          || zip.getEntry("META-INF/rights.xml") != null) {
        throw Refusal.encrypted();
      } else if (type.startsWith("application/epub")) {
        return EPUB;
      } else if (type.contains("opendocument.text")) {
        return ODT;
      } else if (types.contains("spreadsheetml.worksheet")) {
        return XLSX;
      } else if (types.contains("wordprocessingml")) {
        return DOCX;
      }
      String what =
          (type + types).contains("presentation")
              ? "a presentation, which cannot be read; save it as PDF"
              : type.contains("spreadsheet")
                  ? "a spreadsheet of OpenDocument, which cannot be read; save it as xlsx or CSV"
                  : "a zip archive, and no document";
      throw new Refusal("it is " + what);
    } catch (IOException e) {
      throw Refusal.damaged("office file", e);
    }
  }

  private static void weigh(ZipFile zip) throws IOException {
    if (zip.size() > MAX_PARTS) {
      throw Refusal.over(MAX_PARTS, "parts");
    }
    long room = MAX_UNPACKED;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      try (InputStream in = zip.getInputStream(entry)) {
        room -= entry.getSize() > room ? entry.getSize() : IOUtils.skip(in, room + 1);
      }
      if (room < 0) {
        throw Refusal.over(MAX_UNPACKED, "bytes when it is unpacked");
      }
    }
  }

  private static String part(ZipFile zip, String name) throws IOException {
    ZipEntry entry = zip.getEntry(name);
    try (InputStream in =
        entry == null ? InputStream.nullInputStream() : zip.getInputStream(entry)) {
      return new String(in.readNBytes(1 << 20), StandardCharsets.ISO_8859_1);
    }
  }

  /** Hands over a document as XHTML. */
  void parse(Path file, ContentHandler out, ParseContext context)
      throws IOException, SAXException, TikaException {
    if (this == ODT) {
      // The other parts hold the headers and footers.
      try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
        ZipEntry body =
            Objects.requireNonNull(zip.getEntry("content.xml"), "it has no content.xml");
        parser().parse(withoutDeletions(zip.getInputStream(body)), out, new Metadata(), context);
      }
    } else {
      try (InputStream in = TikaInputStream.get(file)) {
        parser().parse(this == RTF ? RtfBody.of(in) : in, out, new Metadata(), context);
      }
    }
  }

  /** Tika would read the record of changes, which stands before the body of an odt file. */
  private static InputStream withoutDeletions(InputStream content) throws IOException {
    String start = new String(content.readNBytes(OPENING), StandardCharsets.ISO_8859_1);
    int begin = start.indexOf("<text:tracked-changes");
    int end = start.indexOf(END_OF_CHANGES);
    String kept =
        begin < 0 || end < begin
            ? start
            : start.substring(0, begin) + start.substring(end + END_OF_CHANGES.length());
    return new SequenceInputStream(
        new ByteArrayInputStream(kept.getBytes(StandardCharsets.ISO_8859_1)), content);
  }

  private Parser parser() {
    return switch (this) {
      case PDF -> new PDFParser();
      case DOCX, XLSX -> new OOXMLParser();
      case ODT -> new OpenDocumentContentParser();
      case RTF -> new RTFParser();
      case EPUB -> new EpubParser();
    };
  }
}
