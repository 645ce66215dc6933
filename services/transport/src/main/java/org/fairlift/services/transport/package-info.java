/**
 * The transport service, which plans the trips of one level at a time. Start at {@link
 * TransportChannels} for what comes from Kafka, and {@link LevelWorker} for the planning.
 */
package org.fairlift.services.transport;
