/**
 * The settings and results of planning: fronts, plans, shipments and movements. Start at {@link
 * org.fairlift.model.plan.Front}.
 */
package org.fairlift.model.plan;
