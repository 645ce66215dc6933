package org.fairlift.benchmarks;

import static org.fairlift.benchmarks.table.MarkdownTable.number;

import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.fairlift.benchmarks.table.MarkdownTable;
import org.fairlift.model.shortfall.Fairness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Sets this build's fronts beside those of another, such as a release. Where their ladders differ,
 * this one plans again for the other's limits, so that the costs compare.
 */
@Command(name = "builds", description = "Plans whole fronts with another build and with this one.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class BuildsBenchmark implements Callable<Integer> {
  private static final double SAME_LIMIT = 1e-6;

  @Parameters(index = "0", paramLabel = "FOLDER", description = "The other build's quarkus-app.")
  private Path other;

  @Parameters(index = "1..*", arity = "1..*", paramLabel = "SITUATION.json")
  private List<String> files;

  @Option(names = "--fairness", required = true, paramLabel = "MEASURE", description = "For both.")
  private Fairness fairness;

  @Option(
      names = "--reports",
      paramLabel = "N",
      description = "Slight reports for this build to plan after. Default: ${DEFAULT-VALUE}.")
  private int reports = 3;

  @Option(names = "--advice", description = "Also times a what-if and remedies.")
  private boolean advice;

  @Override
  public Integer call() throws IOException, InterruptedException {
    MarkdownTable table =
        new MarkdownTable(
            "case",
            "front, s",
            "share",
            "% dearer, mean / most",
            "% gap, median",
            "% gap, level 1",
            "% gap, widest after it",
            "re-plan, % of own front",
            "what-if, s",
            "remedies, s");
    for (String file : files) {
      BuildRun.Outcome theirs = new BuildRun(file, fairness, List.of(), 0, advice).run(other);
      BuildRun.Outcome ours = new BuildRun(file, fairness, List.of(), reports, advice).run(null);
      DoubleSummaryStatistics dearer = percentDearer(ours, theirs);
      if (dearer.getCount() < theirs.points().size() / 2) {
        List<Double> limits =
            theirs.points().stream().skip(1).map(BuildRun.Point::epsilon).toList();
        dearer = percentDearer(new BuildRun(file, fairness, limits, 0, false).run(null), theirs);
      }
      table.add(
          Cases.label(file),
          both(theirs.front(), ours.front()),
          number(ours.front() / theirs.front(), 2),
          String.format(Locale.ROOT, "%+.2f / %+.2f", dearer.getAverage(), dearer.getMax()),
          both(median(gaps(theirs, 0)), median(gaps(ours, 0))),
          both(100 * theirs.points().get(0).gap(), 100 * ours.points().get(0).gap()),
          both(widest(gaps(theirs, 1)), widest(gaps(ours, 1))),
          number(100 * ours.replan() / ours.front(), 0),
          both(theirs.whatIf(), ours.whatIf()),
          both(theirs.remedies(), ours.remedies()));
    }
    return 0;
  }

  /** Of the levels that have the same limit in both. */
  private static DoubleSummaryStatistics percentDearer(
      BuildRun.Outcome ours, BuildRun.Outcome theirs) {
    return ours.points().stream()
        .flatMap(
            own ->
                theirs.points().stream()
                    .filter(
                        same ->
                            Math.abs(same.epsilon() - own.epsilon()) <= SAME_LIMIT * own.epsilon())
                    .map(same -> 100 * (own.cost() / same.cost() - 1)))
        .mapToDouble(Double::doubleValue)
        .summaryStatistics();
  }

  /** In percent, narrowest first. */
  private static double[] gaps(BuildRun.Outcome outcome, int skipped) {
    return outcome.points().stream()
        .skip(skipped)
        .mapToDouble(point -> 100 * point.gap())
        .sorted()
        .toArray();
  }

  private static double median(double[] sorted) {
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private static double widest(double[] sorted) {
    return sorted.length == 0 ? Double.NaN : sorted[sorted.length - 1];
  }

  private static String both(double theirs, double ours) {
    return Double.isNaN(ours) ? "" : number(theirs, 1) + " to " + number(ours, 1);
  }
}
