package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * All that entered and left one store of one commodity.
 *
 * @param lines in the order of time; there is at least one
 * @param onWaybills what issued waybills are to take
 * @param expected what is on its way here, or on a waybill to here
 */
public record StockCard(
    String centre, String commodity, List<Line> lines, double onWaybills, double expected) {
  private static final String BROUGHT_FORWARD = "brought-forward";

  /**
   * One change.
   *
   * @param time null for the opening of a whole situation that gave none
   * @param kind {@code opening}, {@code brought-forward}, {@code count}, {@code dispatched}, {@code
   *     received}, or an adjustment's reason
   * @param reference the id of the load or adjustment, or of the count's report
   * @param otherCentre where a load went, or came from
   * @param change of a count, what it found beyond what was expected
   * @param stock after the change
   */
  public record Line(
      @Nullable Instant time,
      String kind,
      String reference,
      String otherCentre,
      double change,
      double stock) {}

  /** One for each commodity that the centre has had or awaits, each with its latest lines. */
  public static List<StockCard> of(Observations known, String centre, int mostLines) {
    return StockAccount.allOf(known).stream()
        .filter(store -> store.centre().equals(centre) && store.exists())
        .map(
            store ->
                new StockCard(
                    centre,
                    store.commodity(),
                    latest(lines(store, Math.max(1, mostLines)), mostLines),
                    store.onWaybills().doubleValue(),
                    store.coming().doubleValue()))
        .toList();
  }

  /** What lies in the store now. */
  public double stock() {
    return lines.get(lines.size() - 1).stock();
  }

  /** The first line, and so many of the latest. They are found from the end of the card. */
  private static List<Line> lines(StockAccount store, int most) {
    List<StockAccount.Count> counts = store.counts();
    // Beyond this, counts between the opening and the oldest that is kept may be missing.
    boolean cut =
        counts.stream().filter(count -> count.stamp().isOfAReport()).count() > Trace.MOST_EARLIER;
    StockAccount.Count first = counts.get(cut ? counts.size() - Trace.MOST_EARLIER : 0);
    SortedTree<Posting, BigDecimal> postings = store.postings(Postings.Account.STOCK);
    List<Line> lines = new ArrayList<>();
    for (int i = counts.size() - 1; i >= counts.indexOf(first) && lines.size() < most; i--) {
      StockAccount.Count count = counts.get(i);
      StockAccount.Count next = i + 1 < counts.size() ? counts.get(i + 1) : null;
      Predicate<Posting> isBeyond = next == null ? posting -> false : Posting.after(next.stamp());
      BigDecimal stock =
          count
              .quantity()
              .add(postings.sumOfLater(Posting.after(count.stamp())))
              .subtract(postings.sumOfLater(isBeyond));
      if (next != null) {
        lines.add(
            line(
                next.stamp(),
                "count",
                next.stamp().reportId(),
                "",
                next.quantity().subtract(stock),
                next.quantity()));
      }
      Iterator<Posting> back =
          postings.backwardsFrom(isBeyond).takeWhile(Posting.after(count.stamp())).iterator();
      while (lines.size() < most && back.hasNext()) {
        Posting posting = back.next();
        BigDecimal change = postings.getOrDefault(posting, BigDecimal.ZERO);
        if (change.signum() != 0) {
          lines.add(
              line(
                  posting.stamp(),
                  posting.kind().id(),
                  posting.reference(),
                  posting.otherCentre(),
                  change,
                  stock));
          stock = stock.subtract(change);
        }
      }
    }
    String kind = cut ? BROUGHT_FORWARD : "opening";
    lines.add(line(first.stamp(), kind, "", "", first.quantity(), first.quantity()));
    Collections.reverse(lines);
    return lines;
  }

  private static List<Line> latest(List<Line> lines, int most) {
    List<Line> kept =
        new ArrayList<>(lines.subList(Math.max(0, lines.size() - Math.max(1, most)), lines.size()));
    if (kept.size() < lines.size()) {
      Line first = kept.get(0);
      kept.set(0, new Line(first.time(), BROUGHT_FORWARD, "", "", first.stock(), first.stock()));
    }
    return List.copyOf(kept);
  }

  private static Line line(
      Stamp stamp,
      String kind,
      String reference,
      String otherCentre,
      BigDecimal change,
      BigDecimal stock) {
    Instant time = stamp.equals(Stamp.SITUATION) ? null : stamp.observedTime();
    return new Line(time, kind, reference, otherCentre, change.doubleValue(), stock.doubleValue());
  }
}
