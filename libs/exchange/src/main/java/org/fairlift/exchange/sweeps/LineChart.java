package org.fairlift.exchange.sweeps;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import javax.xml.stream.XMLStreamException;

/** One panel of lines, with its key beneath. Lines differ by marker as well as by colour. */
record LineChart(String title, String across, List<Line> lines) {
  static final int WIDTH = 300;
  static final int HEIGHT = 330;
  static final int MOST_LINES = 5;

  /** From Okabe and Ito's palette, which colour-blind readers can tell apart. */
  private static final List<String> COLOURS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#000000");

  private static final List<String> MARKERS =
      List.of(
          "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0",
          "m-3.5-3.5h7v7h-7z",
          "m0-5l4.5 8h-9z",
          "m0-5l5 5l-5 5l-5-5z",
          "m0 5l4.5-8h-9z");
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3", "4 4");
  private static final int LEFT = 52;
  private static final int TOP = 30;
  private static final int PLOT_WIDTH = 228;
  private static final int PLOT_HEIGHT = 170;

  /** A {@code y} that is not a number leaves a gap. */
  record Line(String name, List<Double> x, List<Double> y) {}

  void draw(Svg svg, int left, int top) throws XMLStreamException {
    List<Line> shown = lines.stream().limit(MOST_LINES).toList();
    Axis x =
        Axis.over(shown.stream().flatMap(line -> line.x().stream()).mapToDouble(value -> value));
    Axis y =
        Axis.over(shown.stream().flatMap(line -> line.y().stream()).mapToDouble(value -> value));
    int start = left + LEFT;
    int foot = top + TOP + PLOT_HEIGHT;
    DoubleUnaryOperator placeX = value -> start + PLOT_WIDTH * x.share(value);
    DoubleUnaryOperator placeY = value -> foot - PLOT_HEIGHT * y.share(value);

    svg.text(title, 34, start, top + 16, "font-weight", "bold");
    for (double tick : y.ticks()) {
      double at = placeY.applyAsDouble(tick);
      svg.shape(
          "line",
          "x1",
          start,
          "x2",
          start + PLOT_WIDTH,
          "y1",
          at,
          "y2",
          at,
          "stroke",
          tick == 0 ? "#777" : "#e2e2e2");
      svg.text(y.label(tick), 12, start - 8, at + 4, "text-anchor", "end");
    }
    for (double tick : x.ticks()) {
      svg.text(x.label(tick), 12, placeX.applyAsDouble(tick), foot + 18, "text-anchor", "middle");
    }
    svg.text(
        across,
        44,
        start + PLOT_WIDTH / 2.0,
        foot + 35,
        "text-anchor",
        "middle",
        "fill",
        "#555",
        "font-size",
        11);

    for (int i = 0; i < shown.size(); i++) {
      Line line = shown.get(i);
      StringBuilder path = new StringBuilder();
      StringBuilder markers = new StringBuilder();
      for (int p = 0; p < line.x().size(); p++) {
        if (Double.isFinite(line.y().get(p))) {
          String at =
              Svg.number(placeX.applyAsDouble(line.x().get(p)))
                  + " "
                  + Svg.number(placeY.applyAsDouble(line.y().get(p)));
          path.append(p > 0 && Double.isFinite(line.y().get(p - 1)) ? "L" : "M").append(at);
          markers.append('M').append(at).append(MARKERS.get(i));
        }
      }
      if (!line.name().isEmpty()) {
        int key = foot + 52 + 15 * i;
        path.append("M%s %sh28".formatted(start, key));
        markers.append("M%s %s".formatted(start + 14, key)).append(MARKERS.get(i));
        svg.text(line.name(), 30, start + 34, key + 4);
      }
      svg.shape(
          "path",
          "d",
          path,
          "fill",
          "none",
          "stroke",
          COLOURS.get(i),
          "stroke-width",
          2,
          "stroke-dasharray",
          DASHES.get(i));
      svg.shape("path", "d", markers, "fill", COLOURS.get(i));
    }
  }
}
