/**
 * The ingestion service, where a report becomes a revision. {@link Intake} queues what comes by
 * gRPC, HTTP or the feed, and {@link IntakeBatch} checks each report, gives it the next revision
 * number and stores it.
 */
package org.fairlift.services.ingestion;
