package org.fairlift.system.operation;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;

/** Keeps this package's tests in one JVM, so that they share one running {@code up}. */
@Suite
@SelectPackages("org.fairlift.system.operation")
@IncludeClassNamePatterns(".*IT")
class SharedUpSuite {}
