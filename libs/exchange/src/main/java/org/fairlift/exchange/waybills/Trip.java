package org.fairlift.exchange.waybills;

import java.util.Map;
import org.fairlift.model.situation.Situation;

/**
 * One vehicle's journey. The situation may lack any of its ids.
 *
 * @param cargo in units by commodity
 * @param place HTML that says which of its movement's trips it is; may be empty
 * @param driver empty where it is to be filled in by hand, as is the plate
 */
record Trip(
    Situation situation,
    String from,
    String to,
    String vehicle,
    Directions directions,
    Map<String, Double> cargo,
    String place,
    String driver,
    String plate) {}
