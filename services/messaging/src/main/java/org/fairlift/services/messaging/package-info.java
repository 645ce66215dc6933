/**
 * What every service needs of Kafka. Start at {@link Topic} for the topics, {@link Publisher} for
 * writing and {@link Inbox} for reading.
 */
package org.fairlift.services.messaging;
