/**
 * Prints a front, or writes it as a workbook, map, page or waybills. Start at {@link
 * org.fairlift.cli.fronts.FrontOutput}, which all commands that show a front share.
 */
package org.fairlift.cli.fronts;
