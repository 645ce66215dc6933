package org.fairlift.services.access;

import java.util.List;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Spelling;
import org.fairlift.model.tables.Table;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.Notice;

/** Checks the centres of a new token, since one with a mistyped id would see nothing. */
final class TokenCentres {
  private TokenCentres() {}

  /**
   * Refuses a centre that the operation lacks, and warns where there is no such operation yet.
   *
   * @param copies what each service in this process knows of the operation, if it knows it
   */
  static List<Notice> check(String operation, List<String> centres, List<Observations> copies) {
    if (copies.isEmpty()) {
      return List.of(
          Notice.newBuilder()
              .setCode("centres-unchecked")
              .setMessage(
                  "There is no operation %s yet, so the centres could not be checked. The token sees nothing until there is one with these very ids."
                      .formatted(Problem.show(operation)))
              .build());
    }
    List<String> ids =
        copies.stream()
            .flatMap(known -> known.rows(Table.CENTRES).stream())
            .map(row -> row.text("id"))
            .distinct()
            .toList();
    for (String centre : centres) {
      if (!ids.contains(centre)) {
        throw Refusal.badField(
            "centres",
            Problem.of(Place.TOP, "centres", centre, "is no centre of " + Problem.show(operation))
                .suggesting(Spelling.nearest(centre, ids))
                .message());
      }
    }
    return List.of();
  }
}
