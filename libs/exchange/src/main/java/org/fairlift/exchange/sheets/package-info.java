/**
 * Writes tables as a workbook or as CSV files, whatever they hold. Start at {@link
 * org.fairlift.exchange.sheets.Sheet}.
 */
package org.fairlift.exchange.sheets;
