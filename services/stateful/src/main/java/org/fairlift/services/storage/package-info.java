/**
 * What ingestion and plan keep in PostgreSQL. Start at {@link Journal} for the revisions of each
 * operation, and {@link Outbox} for the events that wait to be published.
 */
package org.fairlift.services.storage;
