package org.ghostwalk.cli;

import com.google.common.io.CountingOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;

/** Standard output, which knows how much has been written to it. */
final class Output extends PrintStream {
  private final CountingOutputStream counter;

  Output(OutputStream stream) {
    this(new CountingOutputStream(stream));
  }

  private Output(CountingOutputStream counter) {
    super(counter, true, StandardCharsets.UTF_8);
    this.counter = counter;
  }

  long written() {
    flush();
    return counter.getCount();
  }
}
