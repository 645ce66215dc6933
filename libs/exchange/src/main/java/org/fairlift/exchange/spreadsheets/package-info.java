/**
 * Reads the cells of sheets as the tables of a situation or report, and lays those tables out as
 * sheets again. Start at {@link org.fairlift.exchange.spreadsheets.Spreadsheet}.
 */
package org.fairlift.exchange.spreadsheets;
