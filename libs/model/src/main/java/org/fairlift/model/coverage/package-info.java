/**
 * Works out the share of need that a plan meets, and what each level of a front gives up. Start at
 * {@link org.fairlift.model.coverage.Coverage} for a plan, and at {@link
 * org.fairlift.model.coverage.TradeOff} for a front.
 */
package org.fairlift.model.coverage;
