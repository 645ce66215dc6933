/** Deletes the old fronts that planning no longer needs. Start at {@link FrontPruner}. */
package org.fairlift.services.plan.retention;
