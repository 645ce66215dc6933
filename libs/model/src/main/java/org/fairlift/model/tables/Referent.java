package org.fairlift.model.tables;

import java.util.List;

/** The kind of thing that an id in a column refers to, such as a centre. */
public enum Referent {
  CENTRE("centre"),
  PLACE("centre or junction"),
  COMMODITY("commodity"),
  ROAD("road"),
  VEHICLE("vehicle"),
  DEMAND_SCENARIO("demand scenario"),
  ROAD_SCENARIO("road scenario");

  private final String noun;

  Referent(String noun) {
    this.noun = noun;
  }

  public String noun() {
    return noun;
  }

  /** The tables that define such ids. */
  public List<Table> tables() {
    return switch (this) {
      case CENTRE -> List.of(Table.CENTRES);
      case PLACE -> List.of(Table.CENTRES, Table.JUNCTIONS);
      case COMMODITY -> List.of(Table.COMMODITIES);
      case VEHICLE -> List.of(Table.VEHICLES);
      case ROAD -> List.of(Table.ROADS);
      case DEMAND_SCENARIO -> List.of(Table.DEMAND_SCENARIOS);
      case ROAD_SCENARIO -> List.of(Table.ROAD_SCENARIOS);
    };
  }

  public boolean isScenario() {
    return this == DEMAND_SCENARIO || this == ROAD_SCENARIO;
  }
}
