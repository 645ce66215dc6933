package org.fairlift.exchange.sweeps;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.fairlift.model.plan.Amounts;

/** A range that starts and ends on round ticks. */
record Axis(double low, double high, double step) {
  private static final int TICKS_WANTED = 5;

  /** The least that holds the values and 0. */
  static Axis over(DoubleStream values) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(values.filter(Double::isFinite), DoubleStream.of(0))
            .summaryStatistics();
    double high = range.getMax() - range.getMin() > 1e-9 ? range.getMax() : 1;
    double rough = (high - range.getMin()) / TICKS_WANTED;
    double power = Math.pow(10, Math.floor(Math.log10(rough)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(round -> round * power)
            .filter(round -> round >= rough * (1 - 1e-9))
            .findFirst()
            .orElseThrow();
    return new Axis(
        step * Math.floor(range.getMin() / step + 1e-9),
        step * Math.ceil(high / step - 1e-9),
        step);
  }

  double[] ticks() {
    return LongStream.rangeClosed(Math.round(low / step), Math.round(high / step))
        .mapToDouble(tick -> (double) tick * step)
        .toArray();
  }

  /** From 0 at the low end to 1 at the high. */
  double share(double value) {
    return (value - low) / (high - low);
  }

  /** Short, such as {@code 250k}. */
  String label(double tick) {
    double largest = Math.max(-low, high);
    if (tick == 0 || largest < 1e4) {
      return Amounts.of(tick, 4);
    }
    return largest < 1e6 ? Amounts.of(tick / 1e3, 4) + "k" : Amounts.of(tick / 1e6, 4) + "M";
  }
}
