/** Writes the OpenAPI and AsyncAPI documents from the code, and holds them to it. */
package org.fairlift.system.contracts;
