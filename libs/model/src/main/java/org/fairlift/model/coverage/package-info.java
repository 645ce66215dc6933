/**
 * Works out the share of need that a plan meets. Start at {@link
 * org.fairlift.model.coverage.Coverage}.
 */
package org.fairlift.model.coverage;
