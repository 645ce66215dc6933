/**
 * Writes files and folders whole or not at all. Start at {@link
 * org.fairlift.exchange.files.WholeFile}.
 */
package org.fairlift.exchange.files;
