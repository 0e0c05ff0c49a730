package org.gridwright.analysis.report;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gridwright.presentation.Labels;
import org.gridwright.presentation.chart.Chart;
import org.gridwright.presentation.sheet.Column;
import org.gridwright.presentation.sheet.Table;

/** Writes a report as one HTML file with no script and no link to any other. */
final class PageWriter {
  /** About two printed pages. The workbook has every row. */
  private static final int MOST_ROWS = 100;

  /** With more, a printed table would be wider than the paper. */
  private static final int MOST_COLUMNS = 13;

  static final int WIDTH = 900;
  private static final int CHART_HEIGHT = 290;

  /** More charts than this in one block are small multiples. */
  private static final int MOST_TALL_CHARTS = 8;

  private static final int LOW_CHART_HEIGHT = 160;
  private static final int BAR_HEIGHT = 28;
  private static final Pattern TAG = Pattern.compile("<[^>]*>");

  private final StringBuilder html = new StringBuilder();
  private int pictures;

  private PageWriter() {}

  static String html(Report report) throws IOException {
    String style;
    try (InputStream in = PageWriter.class.getResourceAsStream("report.css")) {
      style = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    PageWriter page = new PageWriter();
    page.html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        """);
    page.element("title", "", report.title() + ": " + report.subtitle());
    page.html.append("<style>\n").append(style).append("</style>\n</head>\n<body>\n<header>\n");
    page.element("h1", "", report.title());
    page.element("p", "", report.subtitle());
    page.html.append("<nav>\n");
    List<Report.Section> sections =
        report.sections().stream().filter(Report.Section::isOnPage).toList();
    for (Report.Section section : sections) {
      page.element("a", " href=\"#" + anchor(section) + "\"", section.title());
    }
    page.html.append("</nav>\n</header>\n");
    sections.forEach(page::section);
    return page.html + "<footer>Planned with Gridwright</footer>\n</body>\n</html>\n";
  }

  private static String anchor(Report.Section section) {
    return section.title().toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "-");
  }

  private void section(Report.Section section) {
    html.append("<section id=\"").append(anchor(section)).append("\">\n");
    element("h2", "", section.title());
    for (Report.Block block : section.blocks()) {
      if (block instanceof Report.Words words) {
        words.paragraphs().forEach(paragraph -> element("p", "", paragraph));
      } else if (block instanceof Report.Highlights highlights) {
        facts("highlights", highlights.facts());
      } else if (block instanceof Report.Facts facts) {
        element("p", " class=\"caption\"", facts.caption());
        facts("facts", facts.facts());
      } else if (block instanceof Report.Figures figures && figures.onPage() != null) {
        tables(figures.caption(), figures.onPage());
      } else if (block instanceof Report.Charts charts) {
        charts(charts.charts());
      } else if (block instanceof Report.Picture picture) {
        html.append("<figure class=\"diagram\">\n");
        element("figcaption", "", picture.caption());
        html.append(inline(picture.svg().get())).append("</figure>\n");
      }
    }
    html.append("</section>\n");
  }

  private void facts(String kind, List<Column> facts) {
    html.append("<dl class=\"").append(kind).append("\">\n");
    for (Column fact : facts) {
      html.append("<div>");
      element("dt", "", fact.title());
      element("dd", "", fact.text().apply(0));
      html.append("</div>\n");
    }
    html.append("</dl>\n");
  }

  /** A wide table goes on below, with its first column again. */
  private void tables(String caption, Table table) {
    List<Column> all = table.columns();
    int parts = Math.max(1, (all.size() + MOST_COLUMNS - 3) / (MOST_COLUMNS - 1));
    for (int part = 0; part < parts; part++) {
      List<Column> columns =
          new ArrayList<>(
              all.subList(
                  1 + (all.size() - 1) * part / parts, 1 + (all.size() - 1) * (part + 1) / parts));
      columns.add(0, all.get(0));
      table(part == 0 ? caption : "Continued", new Table(columns, table.rows(), table.strong()));
    }
    if (table.rows() > MOST_ROWS) {
      element(
          "p",
          " class=\"caption\"",
          "Of "
              + table.rows()
              + " rows, the first "
              + MOST_ROWS
              + " and those in bold are shown. The report as a workbook has them all.");
    }
  }

  private void table(String caption, Table table) {
    html.append("<div class=\"table\"><table")
        .append(table.columns().size() > 7 ? " class=\"wide\">\n" : ">\n");
    element("caption", "", caption);
    html.append("<thead><tr>\n");
    for (Column column : table.columns()) {
      String help = column.help().isEmpty() ? "" : " title=\"" + escape(column.help()) + "\"";
      element("th", alignment(column) + help, column.title());
    }
    html.append("</tr></thead>\n<tbody>\n");
    for (int row = 0; row < table.rows(); row++) {
      boolean strong = table.strong().test(row);
      if (row < MOST_ROWS || strong) {
        html.append(strong ? "<tr class=\"strong\">" : "<tr>");
        for (Column column : table.columns()) {
          element("td", alignment(column), column.text().apply(row));
        }
        html.append("</tr>\n");
      }
    }
    html.append("</tbody></table></div>\n");
  }

  private static String alignment(Column column) {
    return column.kind() == Column.Kind.TEXT ? "" : " class=\"number\"";
  }

  private void charts(List<Chart> charts) {
    boolean paired = charts.size() > 1;
    html.append(paired ? "<div class=\"pair\">\n" : "<div>\n");
    int usual = charts.size() > MOST_TALL_CHARTS ? LOW_CHART_HEIGHT : CHART_HEIGHT;
    for (Chart chart : charts) {
      int height = chart instanceof Chart.Bars bars ? 40 + BAR_HEIGHT * bars.bars().size() : usual;
      html.append("<figure role=\"img\" aria-label=\"").append(escape(chart.title())).append("\">");
      html.append(inline(chart.svg(paired ? WIDTH / 2 : WIDTH, height))).append("</figure>\n");
    }
    html.append("</div>\n");
  }

  /** Each picture numbers its clips from 1, and in one page they would cut each other's shapes. */
  private String inline(String svg) {
    String prefix = "picture" + ++pictures + "-";
    return TAG.matcher(svg.substring(svg.indexOf("<svg")))
        .replaceAll(
            tag ->
                Matcher.quoteReplacement(
                    tag.group()
                        .replace(" id=\"", " id=\"" + prefix)
                        .replace("url(#", "url(#" + prefix)));
  }

  private void element(String name, String attributes, String text) {
    html.append('<')
        .append(name)
        .append(attributes)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(name)
        .append(">\n");
  }

  private static String escape(String text) {
    return Labels.oneLine(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
