package org.ghostwalk;

import java.util.Objects;

/**
 * Ghostwalk declines an input. The message names the cause, the offending value and the way out.
 */
public final class RefusalException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Why an input is declined. */
  public enum Kind {
    /** The input is wrong, or asks for something that has no meaning. */
    BAD_INPUT,
    /** The work is past a limit on time, memory or the size of numbers. */
    TOO_LARGE,
    /** Ghostwalk has no formula or no proof for such input. */
    UNSUPPORTED,
    /** There is no exact answer, but there are digits if they are asked for. */
    NEEDS_DIGITS,
    /** A value could not be told from zero, or two things from each other. */
    UNDECIDED
  }

  /** Why the input is declined. */
  private final Kind kind;

  /**
   * Creates a refusal of bad input.
   *
   * @param message the cause and the way out
   */
  public RefusalException(String message) {
    this(Kind.BAD_INPUT, message);
  }

  /**
   * Creates a refusal of any kind.
   *
   * @param kind why the input is declined
   * @param message the cause and the way out
   */
  public RefusalException(Kind kind, String message) {
    super(message);
    this.kind = kind;
  }

  /**
   * Tells why the input is declined. Decide by this, and not by the message, whose wording may
   * change.
   *
   * @return the kind
   */
  public Kind kind() {
    // A refusal that an earlier release serialized has none.
    return Objects.requireNonNullElse(kind, Kind.BAD_INPUT);
  }

  /**
   * Returns the same refusal with its place in front, such as the name of a file.
   *
   * @param place the words to put before the message
   * @return a refusal of the same kind, whose cause is this one
   */
  public RefusalException at(String place) {
    return new RefusalException(kind(), place + getMessage()).causedBy(this);
  }

  /**
   * Records the failure that led to this refusal. It can be recorded only once.
   *
   * @param cause what {@link #getCause} is to return
   * @return this refusal
   */
  public RefusalException causedBy(Throwable cause) {
    initCause(cause);
    return this;
  }
}
