/**
 * Checks plans against their situation, with no solver. Start at {@link
 * org.fairlift.model.check.PlanChecker}.
 */
package org.fairlift.model.check;
