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
import org.cuteforce.derivation.Derivation;
import org.cuteforce.format.Drawing;
import org.cuteforce.format.Format;
import org.cuteforce.stage.Sheet;
import org.cuteforce.text.Sentence;
import org.cuteforce.train.corpus.PennTree;

/** Writes a comparison as one HTML page that needs no other file. */
final class Page {
  /** Two trees of this width, in pixels, stand side by side. */
  private static final int TREE_WIDTH = 570;

  /** Arcs take the whole width, since each further row cuts some of them. */
  private static final int ARCS_WIDTH = 1120;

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
              ? "What is <mark>marked</mark> is not in the gold tree, or in a gold tree is what a"
                  + " parser missed."
              : "What is <mark>marked</mark> is missing from another tree.");
      out.append(" Point at a node for more.</p>\n");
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
      for (int i = 1; i < row.size(); i++) {
        out.append("<td data-heading=\"").append(html(table.header().get(i))).append("\">");
        out.append(html(row.get(i)).replaceFirst("\\[.*", "<small>$0</small>"));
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
          Map<String, Parse> rivals = comparison.rivals(differing.number() - 1, name);
          boolean arcs = parse.phrases().isEmpty();
          out.append(arcs ? "<figure class=\"arcs\">" : "<figure>").append("<figcaption>");
          out.append(name(name)).append(score(sentence, rivals, parse)).append("</figcaption>\n");
          if (arcs) {
            MarkedArcs.of(parse, rivals).write(ARCS_WIDTH, out);
          } else {
            MarkedTree.of(parse, pennTags(sentence, name, parse), rivals).write(TREE_WIDTH, out);
          }
          out.append("</figure>\n");
        });
    out.append("</div>\n");
    trees.forEach((name, parse) -> derivation(sentence, name, parse));
    out.append("</section>\n");
  }

  /** A view has the tagger's tags, some of which the Penn tree of a derivation corrects. */
  private static List<String> pennTags(Sentence sentence, String name, Parse parse) {
    Derivation derivation = parse.derivation();
    if (derivation == null || name.equals(Contender.GOLD)) {
      return parse.tags();
    }
    List<String> tags =
        PennTree.of(Sheet.of(sentence, parse.tags(), derivation).constituents()).tags();
    return tags.size() == parse.words().size() ? tags : parse.tags();
  }

  /** Returns the first measure that a parse and its gold tree both have, if there is one. */
  private static String score(Sentence sentence, Map<String, Parse> rivals, Parse parse) {
    Parse gold = rivals.get(Contender.GOLD);
    for (Measure measure : Measure.LEADING) {
      if (gold != null && measure.appliesTo(gold) && measure.appliesTo(parse)) {
        double score = Bootstrap.score(List.of(measure.count(sentence.text(), gold, parse)));
        String title = measure == Measure.BRACKETS ? "F1" : measure.title();
        return format(" <small>%s %.0f</small>", title, score);
      }
    }
    return "";
  }

  private void derivation(Sentence sentence, String name, Parse parse) {
    Derivation derivation = parse.derivation();
    if (derivation != null) {
      out.append("<details><summary>HPSG derivation: ").append(html(name)).append("</summary>\n");
      Format.SVG.write(Sheet.of(sentence, parse.tags(), derivation), out);
      out.append("</details>\n");
    }
  }
}
