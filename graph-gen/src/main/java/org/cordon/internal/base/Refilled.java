package org.cordon.internal.base;

import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Queue;
import java.util.function.BiConsumer;

/**
 * Flat-maps an iterator lazily, through one queue: whenever the queue is empty, a step takes what
 * it likes from the source and adds any number of results.
 */
public final class Refilled<S extends Iterator<?>, T> implements Iterator<T> {
  private final S source;
  private final BiConsumer<S, Queue<T>> step;
  private final Queue<T> ready = new ArrayDeque<>();

  public Refilled(S source, BiConsumer<S, Queue<T>> step) {
    this.source = source;
    this.step = step;
  }

  @Override
  public boolean hasNext() {
    while (ready.isEmpty() && source.hasNext()) {
      step.accept(source, ready);
    }
    return !ready.isEmpty();
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    return ready.remove();
  }
}
