/** Holds the files of Compose and Kubernetes to the code, without a container engine. */
package org.fairlift.system.deploy;
