/**
 * The plan service, which serves situations, fronts, downloads and the console: start at {@link
 * PlanQueries}. Fronts are made in {@link org.fairlift.services.plan.solves}, and waybills are
 * issued and numbered in {@link org.fairlift.services.plan.operations}.
 */
package org.fairlift.services.plan;
