package org.fairlift.exchange.forms;

import java.util.List;
import org.fairlift.model.plan.Notice;

/** What was read, and what its reader should know of how. */
public record Reading<T>(T value, List<Notice> notices) {
  public Reading {
    notices = List.copyOf(notices);
  }
}
