/**
 * Makes a situation from sheets that others laid out, by a mapping that is guessed, corrected and
 * kept. Start at {@link org.fairlift.exchange.importing.SheetImport}.
 */
package org.fairlift.exchange.importing;
