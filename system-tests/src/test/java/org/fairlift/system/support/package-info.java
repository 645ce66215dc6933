/**
 * Starts the packaged applications and calls them. Start at {@link
 * org.fairlift.system.support.SharedUp}.
 */
package org.fairlift.system.support;
