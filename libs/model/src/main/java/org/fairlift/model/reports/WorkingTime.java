package org.fairlift.model.reports;

import java.time.Instant;
import java.time.ZoneId;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.TimeOfDay;
import org.fairlift.model.timetable.Horizon;

/** Counts delays in the working hours of a vehicle type, since its tours pause at night. */
record WorkingTime(Shift day, ZoneId zone) {
  static WorkingTime of(Observations known, String vehicle) {
    Trace type = known.trace(Table.VEHICLES, Key.of(vehicle));
    return new WorkingTime(
        new Shift(
            TimeOfDay.hours((String) type.value("dayStarts", "06:00")).orElseThrow(),
            TimeOfDay.hours((String) type.value("dayEnds", "18:00")).orElseThrow()),
        known.settings().timeZone());
  }

  /** Below 0 where the second time is the earlier. */
  double hoursBetween(Instant first, Instant second) {
    Horizon clock = new Horizon(first, zone, 1);
    return day.hoursUntil(clock.hourOf(second)) - day.hoursUntil(clock.hourOf(first));
  }

  /** The end of so many hours of work by a vehicle that is at work already, even if by night. */
  Instant goingOn(Instant time, double hours) {
    if (hours <= 0) {
      return time;
    }
    Horizon clock = new Horizon(time, zone, 1);
    double hour = clock.hourOf(time);
    double ofDay = hour - 24 * Math.floor(hour / 24);
    double untilDay =
        ofDay < day.begins()
            ? day.begins() - ofDay
            : ofDay > day.ends() ? 24 + day.begins() - ofDay : 0;
    return clock.timeOf(
        hours <= untilDay ? hour + hours : day.finish(hour + untilDay, hours - untilDay));
  }

  /** So many working hours later, or for a figure below 0 earlier. */
  Instant moved(Instant time, double hours) {
    Horizon clock = new Horizon(time, zone, 1);
    double hour = clock.hourOf(time);
    return hours == 0
        ? time
        : clock.timeOf(hours > 0 ? day.finish(hour, hours) : day.latestStart(hour, -hours));
  }
}
