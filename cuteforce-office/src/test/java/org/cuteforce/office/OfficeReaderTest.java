package org.cuteforce.office;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.io.input.NullInputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;

class OfficeReaderTest {
  /** What each sample gives: its note cuts no sentence, and nothing else of its margins is read. */
  private static final String TEXT = "The café read a[0] in May.\n\nIt was shut.\n\n";

  private static final String WORD = " xmlns:w='" + Samples.OOXML + "wordprocessingml/2006/main'>";

  private final Samples samples = new Samples();

  private static String run(String text) {
    return "<w:r><w:t xml:space='preserve'>" + text + "</w:t></w:r>";
  }

  private static byte[] docx(String paragraph) throws IOException {
    return Samples.ooxml(
        "word",
        "document.xml",
        "wordprocessingml.document.main",
        "officeDocument",
        "<w:document" + WORD + "<w:body><w:p>" + paragraph + "</w:p></w:body></w:document>",
        "footnotes.xml",
        "wordprocessingml.footnotes",
        "footnotes",
        "<w:footnotes%s<w:footnote w:id='2'><w:p>%s</w:p></w:footnote></w:footnotes>"
            .formatted(WORD, run("It was shut.")),
        "header1.xml",
        "wordprocessingml.header",
        "header",
        "<w:hdr" + WORD + "<w:p>" + run("Draft") + "</w:p></w:hdr>");
  }

  private void assertRefused(byte[] file, String cause) {
    assertThatIOException()
        .isThrownBy(() -> samples.read(file))
        .withMessageStartingWith("f: ")
        .withMessageContaining(cause);
  }

  @Test
  void docxGivesItsBodyAndThenItsNotes() throws IOException {
    String paragraph =
        run("The café")
            + "<w:r><w:footnoteReference w:id='2'/></w:r>"
            + "<w:del><w:r><w:delText> never</w:delText></w:r></w:del>"
            + run(" read a[0] in May.");

    assertThat(samples.read(docx(paragraph))).isEqualTo(TEXT);
    assertThat(samples.warnings).isEmpty();
    assertThat(samples.read(docx(""))).doesNotContain("Draft");
  }

  @Test
  void odtDoesTheSame() throws IOException {
    String content =
        """
        <office:document-content xmlns:office='urn:oasis:names:tc:opendocument:xmlns:office:1.0'
         xmlns:text='urn:oasis:names:tc:opendocument:xmlns:text:1.0'><office:body><office:text>\
        <text:tracked-changes><text:changed-region><text:deletion><text:p>never</text:p>\
        </text:deletion></text:changed-region></text:tracked-changes>\
        <text:p>The café<text:note><text:note-citation>1</text:note-citation><text:note-body>\
        <text:p>It was shut.</text:p></text:note-body></text:note> read\
        <office:annotation><text:p>Really?</text:p></office:annotation> a[0] in May.</text:p>\
        </office:text></office:body></office:document-content>""";

    assertThat(
            samples.read(
                Samples.zip(
                    "mimetype", "application/vnd.oasis.opendocument.text", "content.xml", content)))
        .isEqualTo(TEXT);
  }

  @Test
  void rtfDoesTheSame() throws IOException {
    String rtf =
        """
        {\\rtf1\\ansi{\\headerr Draft\\par}{\\pict\\bin2 }{}\\pard The caf\\'e9{\\super\\chftn}\
        {\\footnote\\pard {\\super\\chftn} It was shut.}{\\f0\\deleted  never} read a[0] in May.}""";

    assertThat(samples.read(rtf.getBytes(ISO_8859_1))).isEqualTo(TEXT);
    assertThat(samples.read("{\\rtf1\\ansi Go.}".getBytes(ISO_8859_1))).isEqualTo("Go.\n\n");
    assertRefused(rtf.substring(0, 70).getBytes(ISO_8859_1), "cut short");
  }

  @Test
  void epubDoesTheSame() throws IOException {
    byte[] book =
        Samples.zip(
            "mimetype",
            "application/epub+zip",
            "book.opf",
            """
            <package xmlns='http://www.idpf.org/2007/opf'><manifest>
            <item id='a' href='a.xhtml' media-type='application/xhtml+xml'/></manifest>
            <spine><itemref idref='a'/></spine></package>""",
            "a.xhtml",
            """
            <html xmlns='http://www.w3.org/1999/xhtml' xmlns:epub='http://www.idpf.org/2007/ops'>
            <head><title>Draft</title></head><body>
            <p>The café<a epub:type='noteref' href='#n'>1</a> read a[0] in May.</p>
            <table><tr class='header'><th>It was shut.</th></tr></table></body></html>""");

    assertThat(samples.read(book)).isEqualTo(TEXT);
  }

  private static byte[] blankPdf(String password) throws IOException {
    try (PDDocument pdf = new PDDocument()) {
      pdf.addPage(new PDPage());
      if (!password.isEmpty()) {
        pdf.protect(new StandardProtectionPolicy(password, password, new AccessPermission()));
      }
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      pdf.save(bytes);
      return bytes.toByteArray();
    }
  }

  @Test
  void aFileThatCannotBeReadSaysWhy() throws IOException {
    byte[] scan = blankPdf("");
    assertRefused(scan, "if it is a scan, it needs OCR");
    assertRefused(Arrays.copyOf(scan, scan.length - 7), "damaged");
    assertRefused(blankPdf("secret"), "encrypted");
    assertRefused(Arrays.copyOf(docx(run("Go.")), 300), "damaged");
    assertRefused(Samples.zip("META-INF/manifest.xml", "<encryption-data/>"), "encrypted");
    assertRefused(Samples.zip("mimetype", "opendocument.presentation"), "a presentation");
    assertRefused(Samples.zip("a.txt", "Go."), "a zip archive");
    assertRefused("Go.".getBytes(ISO_8859_1), "no PDF and no office file");
    assertRefused(new byte[0], "empty");
  }

  @Test
  void eachLimitIsNamed() throws IOException {
    assertRefused(
        Samples.zip(IntStream.range(0, 40_002).mapToObj(i -> "p" + i).toArray(String[]::new)),
        "over the limit of 20,000 parts");
    assertRefused(
        docx(run("Go on now ".repeat(2_000_001))), "over the limit of 20,000,000 characters");

    assertThatIOException()
        .isThrownBy(
            () ->
                new OfficeReader()
                    .read(new NullInputStream(1L << 40), "f", row -> true, unused -> {}))
        .withMessage("f: over the limit of 200,000,000 bytes");

    byte[] large = Samples.zip("a", "Go.");
    int entry = new String(large, ISO_8859_1).indexOf("PK\001\002");
    int placeOfSize = 24;
    ByteBuffer.wrap(large).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + placeOfSize, 500_000_001);
    assertRefused(large, "over the limit of 500,000,000 bytes when it is unpacked");
  }
}
