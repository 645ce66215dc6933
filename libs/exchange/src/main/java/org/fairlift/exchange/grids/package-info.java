/**
 * Reads workbooks and CSV files into cells, within limits on size, and gives the cells no meaning
 * yet. Start at {@link org.fairlift.exchange.grids.Grid}.
 */
package org.fairlift.exchange.grids;
