/** Puts a check of the caller's token ahead of every route of a service. Start at {@link Guard}. */
package org.fairlift.services.guard;
