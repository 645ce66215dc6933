/**
 * Reads numbers, dates and words as people type them. Start at {@link
 * org.fairlift.exchange.notation.Numeral} and {@link org.fairlift.exchange.notation.Moments}.
 */
package org.fairlift.exchange.notation;
