package org.fairlift.exchange.notation;

/** How to read 03/04/2026. */
public enum DateOrder {
  DMY,
  MDY
}
