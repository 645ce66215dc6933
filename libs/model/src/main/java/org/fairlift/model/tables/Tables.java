package org.fairlift.model.tables;

import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Situation;
import org.jspecify.annotations.Nullable;

/**
 * A whole situation as users state it. The constructor trusts its rows: input becomes tables
 * through {@link SituationDraft#validate}.
 *
 * @param rows by table, and within a table in the order given
 * @param organisation who runs the operation; may be empty
 * @param observedTime when all this was so; null where it is older than every report
 */
public record Tables(
    String name,
    Settings settings,
    List<Row> rows,
    String organisation,
    @Nullable Instant observedTime) {
  public Tables {
    rows = rows.stream().sorted(Comparator.comparing(Row::table)).toList();
  }

  /** With no organisation and no time. */
  public Tables(String name, Settings settings, List<Row> rows) {
    this(name, settings, rows, "", null);
  }

  public List<Row> rows(Table table) {
    return rows.stream().filter(row -> row.table() == table).toList();
  }

  public Tables withSettings(Settings settings) {
    return new Tables(name, settings, rows, organisation, observedTime);
  }

  /** The situation to plan from, with defaults filled in. */
  public Situation toSituation() {
    return SituationAssembly.of(this);
  }
}
