package org.certichern.input.draft;

import java.util.function.Supplier;
import org.certichern.input.InputException;
import org.certichern.input.text.Refusal;
import org.certichern.input.text.Source;

/** Where something was written: at an offset of the text, or of an option. */
public record Place(Source source, int offset) {
  InputException error(String reason) {
    return source.error(new Refusal(offset, reason));
  }

  /** Does some work, whose refusal is shown here unless it has a place in this source. */
  <T> T get(Supplier<T> work) {
    try {
      return work.get();
    } catch (Refusal refusal) {
      throw source.error(refusal.at(offset));
    }
  }

  void run(Runnable work) {
    get(
        () -> {
          work.run();
          return this;
        });
  }
}
