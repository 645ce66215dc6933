package org.fairlift.exchange.spreadsheets;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Table;

/** The headings that stand for a table's columns. */
final class ColumnNames {
  /** Folded, by the column that they stand for. None leaves a unit to be guessed. */
  private static final Map<String, List<String>> SYNONYMS =
      Map.ofEntries(
          Map.entry("lat", List.of("latitude")),
          Map.entry("lon", List.of("longitude", "long", "lng")),
          Map.entry("centre", List.of("centreid")),
          Map.entry("commodity", List.of("commodityid", "item")),
          Map.entry("road", List.of("roadid")),
          Map.entry("scenario", List.of("scenarioid")),
          Map.entry("quantity", List.of("qty")),
          Map.entry("people", List.of("persons", "peopleaffected", "affected")),
          Map.entry("personsPerUnit", List.of("peopleperunit", "personsperitem")),
          Map.entry("volumeM3", List.of("cubicmetres", "cubicmeters", "cbm")),
          Map.entry("km", List.of("kilometres", "kilometers", "lengthkm", "distancekm")),
          Map.entry(
              "logieStatus",
              List.of(
                  "currstatusphysical", "logie", "status", "roadstatus", "passability", "statut")));

  private static final Pattern NOTES =
      Pattern.compile(
          "(notes?|comments?|commentaires?|remarks?|remarques?|observations?|description|total).*|.*(notes|comments|remarks)");

  private static final Pattern POPULATION =
      Pattern.compile(
          "(est|estimated|affected|displaced|numberof|noof|nb)?"
              + "(population|pop|poblacion|households?|hhs?|menages|hogares|famil(y|ies|les|ias)|beneficiaries|inhabitants|habitants|residents|individuals|idps?|refugees|men|women|children|people|persons)"
              + "(affected|displaced|inneed|total|size|count|estimate|\\d{4})?");

  private static final Pattern LOT =
      Pattern.compile(
          "(lot|lote|batch)(id|no|nr|number|code)?|(expiry|expiration|expires|exp|bestbefore)(date)?|donor|owner");

  private ColumnNames() {}

  /** Whether the heading says that its column counts inhabitants or their households. */
  static boolean isPopulation(String heading) {
    return POPULATION.matcher(Words.fold(heading)).matches();
  }

  /** Whether the heading says that its column tells one lot of a commodity from another. */
  static boolean isLot(String heading) {
    return LOT.matcher(Words.fold(heading)).matches();
  }

  static Optional<Column> find(Table table, String heading) {
    String folded = Words.fold(heading);
    return table.columns().stream()
        .filter(
            column ->
                isExact(column, heading)
                    || SYNONYMS.getOrDefault(column.name(), List.of()).contains(folded))
        .findFirst();
  }

  static boolean isExact(Column column, String heading) {
    return Words.fold(column.name()).equals(Words.fold(heading));
  }

  /** Whether the heading says that its column is there for people only. */
  static boolean isForPeople(String heading) {
    return NOTES.matcher(Words.fold(heading)).matches();
  }
}
