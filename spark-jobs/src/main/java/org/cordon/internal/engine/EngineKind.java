package org.cordon.internal.engine;

/** The values of {@code --engine}. */
public enum EngineKind {
  AUTO,
  ENSEMBLE,
  PREGEL,
  GRAPHFRAMES
}
