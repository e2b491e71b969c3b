package org.ghostwalk;

/**
 * Ghostwalk declines an input. The message names the cause, the offending value and the way out.
 */
public final class RefusalException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /**
   * Creates a refusal with a message for the user.
   *
   * @param message the cause and the way out
   */
  public RefusalException(String message) {
    super(message);
  }
}
