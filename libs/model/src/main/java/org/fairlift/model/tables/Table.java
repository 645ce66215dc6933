package org.fairlift.model.tables;

import static org.fairlift.model.tables.Column.choice;
import static org.fairlift.model.tables.Column.flag;
import static org.fairlift.model.tables.Column.key;
import static org.fairlift.model.tables.Column.number;
import static org.fairlift.model.tables.Column.scope;
import static org.fairlift.model.tables.Column.text;
import static org.fairlift.model.tables.Column.wholeNumber;
import static org.fairlift.model.tables.Range.AMOUNT;
import static org.fairlift.model.tables.Range.LIMIT;
import static org.fairlift.model.tables.Range.POSITIVE;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The tables of a situation, with their columns. Readers, writers and reports all follow this. */
@SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable, and hold records.
public enum Table {
  CENTRES(
      "centres",
      Column.id("id"),
      text("name"),
      number("lat", Range.LATITUDE),
      number("lon", Range.LONGITUDE),
      flag("hub"),
      flag("noLanding"),
      Column.timeOfDay("opens"),
      Column.timeOfDay("closes"),
      flag("fuel")),
  COMMODITIES(
      "commodities",
      Column.id("id"),
      text("name"),
      text("unit"),
      number("weightKg", AMOUNT).required(),
      number("volumeM3", AMOUNT).required(),
      flag("wholeUnits"),
      number("personsPerUnit", POSITIVE)),
  PACKS(
      "packs",
      key("commodity", Referent.COMMODITY),
      Column.id("pack"),
      number("units", POSITIVE).required()),
  STOCK(
      "stock",
      key("centre", Referent.CENTRE),
      key("commodity", Referent.COMMODITY),
      number("quantity", AMOUNT).required(),
      number("reserve", AMOUNT),
      text("unit")),
  PRIORITIES(
      "priorities",
      key("centre", Referent.CENTRE),
      scope("commodity", Referent.COMMODITY),
      number("weight", AMOUNT).required()),
  DEMAND_SCENARIOS("demandScenarios", Column.id("id"), number("probability", AMOUNT).required()),
  DEMAND(
      "demand",
      scope("scenario", Referent.DEMAND_SCENARIO),
      key("centre", Referent.CENTRE),
      key("commodity", Referent.COMMODITY),
      number("quantity", AMOUNT).required(),
      text("unit"),
      number("people", AMOUNT)),
  JUNCTIONS(
      "junctions", Column.id("id"), number("lat", Range.LATITUDE), number("lon", Range.LONGITUDE)),
  ROADS(
      "roads",
      Column.id("id"),
      key("from", Referent.PLACE).required(),
      key("to", Referent.PLACE).required(),
      number("km", AMOUNT).required(),
      number("speedKmh", POSITIVE),
      flag("oneWay"),
      text("partOf"),
      flag("estimated"),
      Column.shape("bends"),
      choice("mode", List.of("road", "water", "rail", "trail")),
      number("hours", AMOUNT),
      text("name"),
      text("alias"),
      flag("openStreetMap")),
  ROAD_SCENARIOS("roadScenarios", Column.id("id"), number("probability", AMOUNT).required()),
  ROAD_CONDITIONS(
      "roadConditions",
      scope("scenario", Referent.ROAD_SCENARIO),
      key("road", Referent.ROAD),
      number("availability", Range.SHARE),
      number("maxPayloadKg", LIMIT),
      wholeNumber("logieStatus", Range.COUNT),
      number("lat", Range.LATITUDE),
      number("lon", Range.LONGITUDE)),
  AIR_DISTANCES(
      "airDistances",
      key("from", Referent.CENTRE),
      key("to", Referent.CENTRE),
      number("km", AMOUNT).required()),
  VEHICLES(
      "vehicles",
      Column.id("id"),
      choice("mode", List.of("road", "air", "water", "rail", "trail")).required(),
      number("payloadKg", POSITIVE).required(),
      number("volumeM3", POSITIVE).required(),
      number("speedKmh", POSITIVE).required(),
      number("handlingHours", AMOUNT).required(),
      wholeNumber("trips", Range.COUNT),
      number("hours", LIMIT),
      number("rangeKm", LIMIT),
      number("costPerHour", AMOUNT),
      Column.timeOfDay("dayStarts"),
      Column.timeOfDay("dayEnds")),
  FLEET(
      "fleet",
      Column.id("id"),
      key("vehicle", Referent.VEHICLE).required(),
      key("base", Referent.CENTRE).required(),
      wholeNumber("count", Range.ASSETS),
      key("at", Referent.CENTRE).as(Column.Role.OPTIONAL),
      Column.time("readyTime"),
      flag("outOfService"),
      number("flownKm", AMOUNT)),
  DISPATCHES(
      "dispatches",
      Column.id("id"),
      key("from", Referent.CENTRE).required(),
      key("to", Referent.CENTRE).required(),
      key("vehicle", Referent.VEHICLE).required(),
      wholeNumber("trips", Range.TRIPS).required(),
      Column.cargo(),
      flag("cancelled"),
      number("hours", AMOUNT),
      text("movement"),
      Column.time("time"),
      text("driver"),
      text("plate")),
  RECEIPTS(
      "receipts",
      Column.id("dispatch"),
      Column.cargo(),
      Column.id("part").as(Column.Role.SCOPE),
      flag("last"),
      key("centre", Referent.CENTRE).as(Column.Role.OPTIONAL),
      Column.time("time")),
  FOLLOW("follow", wholeNumber("level", Range.LEVELS), text("scenario")),
  ADJUSTMENTS(
      "adjustments",
      Column.id("id"),
      key("centre", Referent.CENTRE).required(),
      key("commodity", Referent.COMMODITY).required(),
      number("quantity", AMOUNT).required(),
      choice("reason", List.of("donated", "lost", "distributed")).required(),
      Column.time("time")),
  WAYBILLS(
      "waybills",
      Column.id("id"),
      key("from", Referent.CENTRE).required(),
      key("to", Referent.CENTRE).required(),
      key("vehicle", Referent.VEHICLE).required(),
      Column.cargo(),
      wholeNumber("edition", Range.TRIPS).required(),
      Column.ids("route"),
      text("scenario"),
      number("hours", AMOUNT),
      text("movement"),
      text("driver"),
      text("plate"),
      text("asset"),
      text("tour"),
      wholeNumber("drop", Range.TRIPS),
      Column.ids("calls"),
      text("startsAt"),
      Column.time("startTime"),
      Column.ids("approach"),
      Column.time("leaveTime"),
      Column.time("arriveTime"),
      Column.time("unloadedTime"),
      Column.ids("approachCalls"),
      number("flownKm", AMOUNT)),
  ALERTS(
      "alerts",
      Column.id("code"),
      Column.id("subject"),
      text("message"),
      Column.ids("acknowledged"));

  private final String id;
  private final List<Column> columns;
  private final List<Column> keyColumns;

  Table(String id, Column... columns) {
    this.id = id;
    this.columns = List.of(columns);
    this.keyColumns = this.columns.stream().filter(Column::isKey).toList();
  }

  /** The name in files and messages. */
  public String id() {
    return id;
  }

  public List<Column> columns() {
    return columns;
  }

  public List<Column> keyColumns() {
    return keyColumns;
  }

  /**
   * Whether it records what was done or decided, which no whole situation holds and no report
   * removes.
   */
  public boolean isOnlyInReports() {
    return this == DISPATCHES
        || this == RECEIPTS
        || this == FOLLOW
        || this == ADJUSTMENTS
        || isWrittenByFairlift();
  }

  /** Whether only Fairlift's own calls write it, so that no sender's report may. */
  public boolean isWrittenByFairlift() {
    return this == WAYBILLS || this == ALERTS;
  }

  public static List<Table> ofSituations() {
    return Arrays.stream(values()).filter(table -> !table.isOnlyInReports()).toList();
  }

  /** Whether each row defines an id, as opposed to stating a fact about other rows. */
  public boolean definesIds() {
    return !isOnlyInReports() && keyColumns.get(0).referent() == null;
  }

  public boolean definesScenarios() {
    return this == DEMAND_SCENARIOS || this == ROAD_SCENARIOS;
  }

  /** Whether the key starts with a scenario that may be left out. */
  public boolean isByScenario() {
    return !isOnlyInReports() && keyColumns.get(0).role() == Column.Role.SCOPE;
  }

  /** Whether a column that is otherwise needed may be left out, because others are given. */
  public boolean canDoWithout(String column, Predicate<String> given) {
    return switch (id + "." + column) {
      case "roads.id" -> given.test("from") && given.test("to");
      case "roads.km" -> given.test("hours");
      case "roadConditions.road" -> given.test("lat") && given.test("lon");
      default -> false;
    };
  }

  public Optional<Column> findColumn(String name) {
    return columns.stream().filter(column -> column.name().equals(name)).findFirst();
  }

  public static Optional<Table> find(String id) {
    return Arrays.stream(values()).filter(table -> table.id.equals(id)).findFirst();
  }
}
