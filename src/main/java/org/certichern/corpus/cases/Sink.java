package org.certichern.corpus.cases;

import java.io.IOException;

/** Takes the items of a stream one at a time, and may write them somewhere. */
@FunctionalInterface
public interface Sink<T> {
  void accept(T item) throws IOException;
}
