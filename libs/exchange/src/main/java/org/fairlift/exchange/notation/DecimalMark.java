package org.fairlift.exchange.notation;

/** What parts the units of a number from its fraction. */
public enum DecimalMark {
  POINT,
  COMMA
}
