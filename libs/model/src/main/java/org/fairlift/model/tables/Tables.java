package org.fairlift.model.tables;

import java.util.Comparator;
import java.util.List;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Situation;

/**
 * A whole situation as users state it. The constructor trusts its rows: input becomes tables
 * through {@link SituationDraft#validate}.
 *
 * @param rows by table, and within a table in the order given
 */
public record Tables(String name, Settings settings, List<Row> rows) {
  public Tables {
    rows = rows.stream().sorted(Comparator.comparing(Row::table)).toList();
  }

  public List<Row> rows(Table table) {
    return rows.stream().filter(row -> row.table() == table).toList();
  }

  public Tables withSettings(Settings settings) {
    return new Tables(name, settings, rows);
  }

  /** The situation to plan from, with defaults filled in. */
  public Situation toSituation() {
    return SituationAssembly.of(this);
  }
}
