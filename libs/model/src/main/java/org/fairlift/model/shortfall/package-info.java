/**
 * Measures shortfall, by which one plan is fairer than another. Start at {@link
 * org.fairlift.model.shortfall.Shortfall}.
 */
package org.fairlift.model.shortfall;
