/**
 * Lists the dead letters, which are Kafka records that a service could not handle, and sends them
 * again. Start at {@link DeadLetterManager}.
 */
package org.fairlift.services.plan.letters;
