package org.cordon.internal.cli;

import org.apache.logging.log4j.Level;
import org.apache.logging.log4j.core.LoggerContext;
import org.apache.logging.log4j.core.config.Configurator;

/** Keeps Spark's log quiet unless it is asked for, or the user has set up logging of their own. */
final class Logs {
  private static final String LEVEL = "cordon.log";
  private static final String FILE = "log4j2.configurationFile";

  private Logs() {}

  static void configure(boolean verbose) {
    System.setProperty(LEVEL, verbose ? "info" : "off");
    if (!Boolean.getBoolean("SPARK_SUBMIT")) {
      System.getProperties().putIfAbsent(FILE, "classpath:org/cordon/log4j2.properties");
    } else if (!verbose && usesSparksDefaults()) {
      Configurator.setAllLevels("", Level.ERROR);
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
