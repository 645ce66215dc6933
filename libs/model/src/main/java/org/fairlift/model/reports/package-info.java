/**
 * Applies reports to a situation, in any order, and derives the stock ledger and the alerts from
 * them. Start at {@link org.fairlift.model.reports.Observations}; {@link
 * org.fairlift.model.reports.Settlement} gives the situation to plan from.
 */
package org.fairlift.model.reports;
