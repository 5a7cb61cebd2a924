package org.cuteforce.office;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.io.IOUtils;
import org.cuteforce.table.Choice;

/** Makes small office files, and reads them. */
final class Samples {
  static final String OOXML = "http://schemas.openxmlformats.org/";
  static final String LINKS = OOXML + "officeDocument/2006/relationships";

  final List<String> warnings = new ArrayList<>();

  String read(byte[] file) throws IOException {
    Choice columns = new Choice("", List.of(), "--text-column");
    try (Reader text =
        new OfficeReader()
            .read(new ByteArrayInputStream(file), "f", columns::isAmong, warnings::add)
            .text()) {
      return IOUtils.toString(text);
    }
  }

  /** Takes each part's name, and then its text. */
  static byte[] zip(String... parts) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (int i = 0; i < parts.length; i += 2) {
        zip.putNextEntry(new ZipEntry(parts[i]));
        zip.write(parts[i + 1].getBytes(StandardCharsets.UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  /** Returns Office Open XML. Takes each part's name, type, role and text, the main one first. */
  static byte[] ooxml(String folder, String... parts) throws IOException {
    List<String> all = new ArrayList<>();
    StringBuilder types = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int i = 0; i < parts.length; i += 4) {
      all.addAll(List.of(folder + "/" + parts[i], parts[i + 3]));
      types.append(
          "<Override PartName='/%s/%s' ContentType='application/vnd.openxmlformats-officedocument.%s+xml'/>"
              .formatted(folder, parts[i], parts[i + 1]));
      links.append(i == 0 ? "" : link(parts[i], parts[i + 2], parts[i]));
    }
    all.addAll(
        List.of(
            "[Content_Types].xml",
            "<Types xmlns='%spackage/2006/content-types'><Default Extension='rels' ContentType='%s'/>%s</Types>"
                .formatted(
                    OOXML, "application/vnd.openxmlformats-package.relationships+xml", types),
            "_rels/.rels",
            links(link("main", parts[2], folder + "/" + parts[0])),
            folder + "/_rels/" + parts[0] + ".rels",
            links(links.toString())));
    return zip(all.toArray(String[]::new));
  }

  private static String link(String id, String role, String target) {
    return "<Relationship Id='%s' Type='%s/%s' Target='%s'/>".formatted(id, LINKS, role, target);
  }

  private static String links(String links) {
    return "<Relationships xmlns='%spackage/2006/relationships'>%s</Relationships>"
        .formatted(OOXML, links);
  }
}
