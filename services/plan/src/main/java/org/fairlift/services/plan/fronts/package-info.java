/**
 * Stores the last front of each revision, and tells watchers of new ones. Start at {@link
 * FrontArchive}.
 */
package org.fairlift.services.plan.fronts;
