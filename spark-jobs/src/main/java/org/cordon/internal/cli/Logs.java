package org.cordon.internal.cli;

import java.net.URI;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's log quiet unless it is asked for, or the user has set up logging of their own. */
final class Logs {
  private static final String LEVEL = "cordon.log";
  private static final String FILE = "log4j2.configurationFile";

  private static final String OURS = "classpath:org/cordon/log4j2.properties";

  private Logs() {}

  static void configure(boolean verbose) {
    boolean submitted = Boolean.getBoolean("SPARK_SUBMIT");
    // On a cluster, errors such as a lost executor belong in the driver's log.
    System.setProperty(LEVEL, verbose ? "info" : submitted ? "error" : "off");
    if (!submitted) {
      System.getProperties().putIfAbsent(FILE, OURS);
    } else if (usesSparksDefaults()) {
      Configurator.reconfigure(URI.create(OURS));
    }
  }

  static boolean isVerbose() {
    return "info".equals(System.getProperty(LEVEL));
  }

  private static boolean usesSparksDefaults() {
    String source =
        LoggerContext.getContext(false).getConfiguration().getConfigurationSource().getLocation();
    return source == null || source.contains("org/apache/spark/log4j2-");
  }
}
