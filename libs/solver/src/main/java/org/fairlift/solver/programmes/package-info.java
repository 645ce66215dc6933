/**
 * The wrapper around OR-Tools, and the rows that several models share. Start at {@link
 * org.fairlift.solver.programmes.Programme}, then {@link
 * org.fairlift.solver.programmes.ShipmentRows}.
 */
package org.fairlift.solver.programmes;
