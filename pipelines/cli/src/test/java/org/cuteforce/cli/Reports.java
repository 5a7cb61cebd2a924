package org.cuteforce.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.font.PDType1Font;
import org.apache.pdfbox.pdmodel.font.Standard14Fonts;

/** Makes the paragraphs of a report, and saves them as the files that reports come in. */
final class Reports {
  private static final List<String> PARTS =
      List.of(
          "Acme|Mary Smith|She|The board|It|Mr. Alvarez and his son|The firm that acquired us",
          "bought|BUYS|did not buy|hopes to acquire|took|ate|went to|reopened|was sold to|analysed",
          "the mill|two well-known cafés|it|a boat and a car|Borden's acquisition of the dock",
          ".|.| in 1990.| for $4.5 million.|, which nobody has bought since.| (see Fig. 2).");

  private static final int LINE = 70;
  private static final int PAGE = 24;

  private Reports() {}

  static List<String> paragraphs(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(
            () ->
                Stream.generate(() -> sentence(random))
                    .limit(1 + random.nextInt(7))
                    .collect(Collectors.joining(" ")))
        .limit(count)
        .toList();
  }

  private static String sentence(Random random) {
    return "%s %s %s%s"
        .formatted(
            PARTS.stream()
                .map(part -> part.split("\\|", -1))
                .map(choices -> choices[random.nextInt(choices.length)])
                .toArray());
  }

  static Path zip(Path file, Map<String, byte[]> parts) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (String name : parts.keySet().stream().sorted().toList()) {
        zip.putNextEntry(new ZipEntry(name));
        zip.write(parts.get(name));
      }
    }
    return file;
  }

  static Path docx(Path file, List<String> paragraphs) throws IOException {
    String types =
        """
        <Types xmlns='%1$spackage/2006/content-types'>
        <Default Extension='rels' ContentType='%2$spackage.relationships+xml'/>
        <Override PartName='/word/document.xml'
         ContentType='%2$sofficedocument.wordprocessingml.document.main+xml'/></Types>""";
    String links =
        """
        <Relationships xmlns='%1$spackage/2006/relationships'><Relationship Id='a'
         Type='%1$sofficeDocument/2006/relationships/officeDocument' Target='word/document.xml'/>
        </Relationships>""";
    String body =
        paragraphs.stream()
            .map(paragraph -> "<p><r><t>" + paragraph + "</t></r></p>")
            .collect(
                Collectors.joining(
                    "",
                    "<document xmlns='%1$swordprocessingml/2006/main'><body>",
                    "</body></document>"));
    return zip(
        file,
        Map.of(
            "[Content_Types].xml", part(types),
            "_rels/.rels", part(links),
            "word/document.xml", part(body)));
  }

  private static byte[] part(String xml) {
    return xml.replace("%1$s", "http://schemas.openxmlformats.org/")
        .replace("%2$s", "application/vnd.openxmlformats-")
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Each page has a header and a footer, and ends wherever it is full. */
  static Path pdf(Path file, List<String> paragraphs) throws IOException {
    List<String> lines = new ArrayList<>();
    for (String paragraph : paragraphs) {
      lines.addAll(paragraph.replaceAll("(.{1," + LINE + "})( |$)", "$1\n").lines().toList());
      lines.add("");
    }
    try (PDDocument pdf = new PDDocument()) {
      for (int first = 0; first < lines.size(); first += PAGE) {
        List<String> page = new ArrayList<>(List.of("Purchases of the year", ""));
        page.addAll(lines.subList(first, Math.min(lines.size(), first + PAGE)));
        page.addAll(List.of("", "Confidential, page " + (1 + first / PAGE)));
        addPage(pdf, page);
      }
      pdf.save(file.toFile());
    }
    return file;
  }

  private static void addPage(PDDocument pdf, List<String> lines) throws IOException {
    PDPage page = new PDPage();
    pdf.addPage(page);
    try (PDPageContentStream out = new PDPageContentStream(pdf, page)) {
      out.beginText();
      out.setFont(new PDType1Font(Standard14Fonts.FontName.TIMES_ROMAN), 12);
      out.setLeading(14);
      out.newLineAtOffset(72, 720);
      for (String line : lines) {
        out.showText(line);
        out.newLine();
      }
      out.endText();
    }
  }
}
