/**
 * What the gRPC and HTTP calls of ingestion and plan share: reading requests, writing answers and
 * reporting errors. Start at {@link Refusal}.
 */
package org.fairlift.services.api;
