package org.fairlift.model.reports;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Row;

/**
 * Which loads, besides the open ones, the alerts must look at. Immutable.
 *
 * @param doubted every received or void load that has a {@linkplain LoadAlerts#of load alert}, and
 *     some that had one
 * @param awaited the ids that have a receipt and no load
 */
record LoadDoubts(SortedTree<String, Boolean> doubted, SortedTree<String, Boolean> awaited) {
  static final LoadDoubts NONE = new LoadDoubts(new SortedTree<>(), new SortedTree<>());

  /**
   * After a report, whose rows the state already holds. A weight or a capacity says nothing of the
   * loads that arrived before it was observed, so it can raise no alert for them.
   */
  LoadDoubts after(Report report, Observations known) {
    Set<String> loads = new HashSet<>();
    boolean givesSizes = false;
    for (DraftRows.Entry entry : report.rows()) {
      Row row = entry.row();
      if (entry.hasKey() && LoadRecords.TABLES.contains(row.table())) {
        loads.add(row.key().parts().get(0));
      }
      givesSizes |= LoadAlerts.givesSize(row);
    }
    if (givesSizes) {
      known.postings().index().arrivedFrom(report.stamp()).forEach(loads::add);
    }
    return reviewing(loads, known);
  }

  LoadDoubts reviewing(Collection<String> loads, Observations known) {
    SortedTree<String, Boolean> nowDoubted = doubted;
    SortedTree<String, Boolean> nowAwaited = awaited;
    for (String id : loads) {
      Departure load = known.postings().loads().get(id);
      nowDoubted =
          load != null && !load.isOpen() && !LoadAlerts.of(known, load).isEmpty()
              ? nowDoubted.with(id, true)
              : nowDoubted.without(id);
      nowAwaited =
          load == null && known.records(id).hasReceipt()
              ? nowAwaited.with(id, true)
              : nowAwaited.without(id);
    }
    return new LoadDoubts(nowDoubted, nowAwaited);
  }
}
