package org.fairlift.exchange.waybills;

import static java.util.stream.Collectors.joining;
import static org.fairlift.exchange.waybills.PrintFormat.name;
import static org.fairlift.exchange.waybills.PrintFormat.number;

import java.util.List;
import java.util.stream.Stream;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.waybills.PageFit.Cell;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Timetable;

/** One sheet of a timetable's lists, built up from tables. All that it is given is HTML. */
final class ListPage {
  /** Below this a long list runs on to another page, since it is read in a cab or a store. */
  private static final double SMALLEST_POINTS = 7.5;

  /** In ems: the footer, and the space between the parts. */
  private static final double FIXED_HEIGHT = 4;

  /** About the width of the page. */
  private static final double LINE_EMS = 58;

  /** A list may run on where a waybill may not, so its text is reckoned less generously. */
  private static final double TIGHTNESS = 0.95;

  private static final String PAGE =
      """
      <section class="list%s" style="font-size:%spt">
      <header><div class="issuer"><h1>%s</h1>
      <p>%s</p></div>
      <div class="identity"><p class="number">%s</p>
      <p><b>%s</b></p></div></header>
      %s<footer>%s</footer>
      </section>
      """;

  /** A column, with its share of the page's width in per cent. */
  record Column(String title, int percent) {}

  private final TimetableResults results;
  private final String title;
  private final String subject;
  private final String date;
  private final StringBuilder body = new StringBuilder();
  private final PageFit fit = new PageFit(FIXED_HEIGHT);
  private List<Column> columns = List.of();

  ListPage(TimetableResults results, String title, String subject, String date) {
    this.results = results;
    this.title = title;
    this.subject = subject;
    this.date = date;
  }

  /** Which timetable a page is of. */
  static String origin(TimetableResults results, Wording words) {
    Timetable timetable = results.timetable();
    Situation situation = results.situation();
    boolean oneScenario = situation.roadScenarios().size() == 1 && situation.assumed().isEmpty();
    return words.of("waybill.timetable", results.series())
        + (timetable.level() == 0 ? "" : " · " + words.of("waybill.level", timetable.level()))
        + (oneScenario ? "" : " · " + words.of("waybill.scenario", name(timetable.scenario())));
  }

  static String day(TimetableResults results, int day) {
    int number = results.dayNumber(day);
    return (number < 1 ? "" : "Day " + number + ", ") + results.times().weekdayAndDate(day);
  }

  /** Such as {@code 40 sacks of Rice}, with the same digits as on a waybill. */
  static String cargo(List<Item> items) {
    return items.stream().map(ListPage::item).collect(joining(", "));
  }

  void markup(String html) {
    body.append(html);
  }

  /** An element that is as wide as the page. */
  void line(String tag, String html) {
    fit.row(new Cell(html, 0.95));
    body.append("<%1$s>%2$s</%1$s>\n".formatted(tag, html));
  }

  /** A printer repeats the caption and the headings on a second page. */
  void beginTable(String caption, List<Column> given) {
    columns = given;
    fit.row();
    fit.row(new Cell(caption, 0.95));
    body.append("<table><colgroup>");
    columns.forEach(column -> body.append("<col style=\"width:" + column.percent() + "%\">"));
    body.append("</colgroup>\n<thead><tr><th colspan=\"" + columns.size() + "\">" + caption);
    body.append("</th></tr>\n<tr>");
    columns.forEach(column -> body.append("<th>" + column.title() + "</th>"));
    body.append("</tr></thead>\n<tbody>\n");
  }

  /** A cell's lines are parted by {@code <br>}. */
  void row(String style, String... cells) {
    Cell[] sizes = new Cell[cells.length];
    body.append(style.isEmpty() ? "<tr>" : "<tr class=\"" + style + "\">");
    for (int c = 0; c < cells.length; c++) {
      sizes[c] = size(cells[c], columns.get(c).percent() / 100.0);
      body.append("<td>").append(cells[c]).append("</td>");
    }
    body.append("</tr>\n");
    fit.row(sizes);
  }

  void endTable() {
    body.append("</tbody></table>\n");
  }

  String html() {
    Situation situation = results.situation();
    String operation =
        Stream.of(situation.organisation(), WaybillForm.title(situation))
            .filter(part -> !part.isBlank())
            .map(part -> name(part) + " · ")
            .collect(joining("", "", origin(results, Wording.ENGLISH)));
    fit.header(new Cell(operation, 0.48));
    double points = Math.max(SMALLEST_POINTS, fit.points());
    return PAGE.formatted(
        PageFit.isDense(points) ? " dense" : "",
        points,
        title,
        operation,
        subject,
        date,
        body,
        ("Times are local to " + name(results.times().zone()) + ". " + situation.mapCredit())
            .strip());
  }

  /** A line break wastes about half a line. */
  private static Cell size(String html, double share) {
    int small = html.indexOf("<small>");
    double ems =
        PageFit.width(html) - (small < 0 ? 0 : 0.15 * PageFit.width(html.substring(small)));
    int breaks = html.split("<br>", -1).length - 1;
    return new Cell(TIGHTNESS * ems + breaks * share * LINE_EMS / 2, share);
  }

  private static String item(Item item) {
    String quantity = number(item.quantity(), 3);
    String unit = item.commodity().unit();
    return "<b>%s</b>&nbsp;%s of %s"
        .formatted(
            quantity,
            name(Amounts.unitAfter(quantity, unit.isBlank() ? "units" : unit)),
            name(item.commodity().name()));
  }
}
