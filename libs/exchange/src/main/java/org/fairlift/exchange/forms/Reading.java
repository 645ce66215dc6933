package org.fairlift.exchange.forms;

import java.util.List;
import org.fairlift.model.plan.Notice;

/** A situation or report that was read from a file, with notices about how it was read. */
public record Reading<T>(T value, List<Notice> notices) {
  public Reading {
    notices = List.copyOf(notices);
  }
}
