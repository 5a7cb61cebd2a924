package org.cuteforce.compare;

import static org.cuteforce.compare.Table.format;
import static org.cuteforce.compare.Text.html;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.cuteforce.derivation.Analysis;
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.Drawing;
import org.cuteforce.format.Format;
import org.cuteforce.text.Sentence;

/** Writes a comparison as one HTML page that needs no other file. */
final class Page {
  /** Two trees of this width, in pixels, stand side by side. */
  private static final int TREE_WIDTH = 570;

  private final Comparison comparison;
  private final Report report;
  private final List<String> names;
  private final StringBuilder out = new StringBuilder();

  private Page(Comparison comparison, Report report) {
    this.comparison = comparison;
    this.report = report;
    names = report.parsers().stream().map(Report.Parser::name).toList();
  }

  static byte[] of(Comparison comparison, Report report) throws IOException {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    String sources = Text.shorten(Text.printable(String.join(", ", report.sources())), 300);
    try (InputStream css = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"));
        OutputStream page =
            Drawing.page(
                "Parsers compared: " + sources,
                new String(css.readAllBytes(), StandardCharsets.UTF_8),
                file)) {
      page.write(new Page(comparison, report).body(sources).getBytes(StandardCharsets.UTF_8));
    }
    return file.toByteArray();
  }

  private String body(String sources) {
    out.append("<h1>Parsers compared</h1>\n<p class=\"lede\"><code>").append(html(sources));
    out.append("</code> ").append(Table.summary(report)).append("</p>\n");
    String plot = Plot.of(report);
    if (!plot.isEmpty()) {
      out.append("<section>").append(plot).append("</section>\n");
    }
    out.append("<div class=\"tables\">\n");
    Table.of(report).forEach(this::table);
    out.append("</div>\n");
    if (!report.differing().isEmpty()) {
      out.append("<h2>Sentences that differ most</h2>\n<p class=\"lede\">");
      out.append(
          report.goldSentences() > 0
              ? "A <mark>marked</mark> bracket is not in the gold tree, or in a gold tree is one"
                  + " that a parser missed."
              : "A <mark>marked</mark> bracket is missing from another tree.");
      out.append(" Thick lines lead to heads. Point at a node for more.</p>\n");
    }
    report.differing().forEach(this::sentence);
    return out.toString();
  }

  private void table(Table table) {
    out.append("<section><h3>").append(table.title()).append("</h3>\n<table>\n<tr>");
    table.header().forEach(cell -> out.append("<th>").append(html(cell)).append("</th>"));
    out.append("</tr>\n");
    for (List<String> row : table.rows()) {
      out.append("<tr><td>").append(name(row.get(0))).append("</td>");
      for (String cell : row.subList(1, row.size())) {
        out.append("<td>").append(html(cell).replaceFirst("\\[.*", "<small>$0</small>"));
        out.append("</td>");
      }
      out.append("</tr>\n");
    }
    out.append("</table>\n<p class=\"aside\">")
        .append(html(table.note()))
        .append("</p></section>\n");
  }

  private String name(String name) {
    int parser = names.indexOf(name);
    return (parser < 0 ? "" : "<i class=\"" + Plot.colour(parser) + "\"></i>") + html(name);
  }

  private void sentence(Report.Differing differing) {
    Sentence sentence = comparison.sentence(differing.number() - 1);
    Map<String, Parse> trees = comparison.trees(differing.number() - 1);
    out.append("<section class=\"differing\"><h3><small>").append(differing.number());
    out.append("</small> <span>").append(html(differing.text())).append("</span></h3>\n");
    out.append("<div class=\"trees\">\n");
    trees.forEach(
        (name, parse) -> {
          out.append("<figure><figcaption>").append(name(name));
          out.append(score(sentence, trees, name, parse)).append("</figcaption>\n");
          MarkedTree.of(name, parse, trees).write(TREE_WIDTH, out);
          out.append("</figure>\n");
        });
    out.append("</div>\n");
    trees.forEach((name, parse) -> derivation(sentence, name, parse));
    out.append("</section>\n");
  }

  private static String score(
      Sentence sentence, Map<String, Parse> trees, String name, Parse parse) {
    Parse gold = trees.get(Contender.GOLD);
    if (gold == null || name.equals(Contender.GOLD) || !Measure.BRACKETS.appliesTo(parse)) {
      return "";
    }
    double f1 = Bootstrap.score(List.of(Measure.BRACKETS.count(sentence.text(), gold, parse)));
    return format(" <small>F1 %.0f</small>", f1);
  }

  private void derivation(Sentence sentence, String name, Parse parse) {
    Derivation derivation = parse.derivation();
    if (derivation != null) {
      out.append("<details><summary>HPSG derivation: ").append(html(name)).append("</summary>\n");
      List<String> tags = parse.words().stream().map(Parse.Word::tag).toList();
      Format.SVG.write(new Analysis(sentence, tags, derivation), out);
      out.append("</details>\n");
    }
  }
}
