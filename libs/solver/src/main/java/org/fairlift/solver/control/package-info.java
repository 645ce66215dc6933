/**
 * Time limits, cancellation and pausing of a solve. Start at {@link
 * org.fairlift.solver.control.Deadline}.
 */
package org.fairlift.solver.control;
