package org.fairlift.model.check;

import java.util.List;

/** What the checker found in one plan, with the figures that it worked out for itself. */
public record Verdict(int level, double shortfall, double hours, double cost, List<String> faults) {
  public Verdict {
    faults = List.copyOf(faults);
  }
}
