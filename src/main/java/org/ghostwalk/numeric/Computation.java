package org.ghostwalk.numeric;

import java.util.List;
import org.ghostwalk.algebra.Reader;
import org.ghostwalk.algebra.Size;
import org.ghostwalk.algebra.SizeRing;

/** Work that can run in any ring. */
public interface Computation {
  /** Reads the inputs through the reader, and returns values in its ring. */
  <E> List<E> run(Reader<E> reader);

  /** Estimates the work and the values' sizes; by default, by running on sizes. */
  default List<Size> estimate(SizeRing ring, Reader<Size> reader) {
    return run(reader);
  }

  /** Tells whether the work guards its own size when it runs on balls. */
  default boolean suitsBalls() {
    return true;
  }
}
