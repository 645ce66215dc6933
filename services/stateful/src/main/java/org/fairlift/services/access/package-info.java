/**
 * Tokens, roles and rate limits for ingestion and plan. Start at {@link AccessGuard}, which admits
 * each call, and {@link Rules}, which says who may make it.
 */
package org.fairlift.services.access;
