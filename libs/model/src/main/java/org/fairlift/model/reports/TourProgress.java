package org.fairlift.model.reports;

import java.time.Instant;
import java.util.Collections;
import java.util.List;

/**
 * A point of a tour with the time at which its asset is there, from which its other times follow.
 *
 * @param latestNews nothing that is still to come is expected before this
 * @param isReceipt whether a centre has confirmed it, by receiving a drop
 */
record TourProgress(Instant planned, Instant actual, Instant latestNews, boolean isReceipt) {
  /** When it is expected at the point that was planned for a time. */
  Instant expected(WorkingTime time, Instant point) {
    Instant moved =
        actual.isBefore(planned)
            ? Collections.min(
                List.of(point, time.goingOn(actual, time.hoursBetween(planned, point))))
            : time.moved(point, time.hoursBetween(planned, actual));
    return Collections.max(List.of(moved, latestNews));
  }

  /** The same to plan further tours from. Its centres may not be ready for it any earlier. */
  Instant reliedOn(WorkingTime time, Instant point) {
    Instant expected = expected(time, point);
    return isReceipt || expected.isAfter(point) ? expected : point;
  }
}
