package org.fairlift.system.cluster;

/** What must hold, whatever fails. */
enum Check {
  ONCE("Every accepted report is there exactly once"),
  FORWARDS("Revisions never went backwards"),
  VALID("Every front served was valid"),
  LAST("The last front is for the last revision"),
  CLEAN("No call was wrongly refused, and no record set aside");

  final String claim;

  Check(String claim) {
    this.claim = claim;
  }

  /** A case against it. */
  record Breach(Check check, String operation, String detail) {}
}
