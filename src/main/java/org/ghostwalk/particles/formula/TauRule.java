package org.ghostwalk.particles.formula;

/** The value of τ⁺_I · τ⁻_J for one ghost pair. */
public interface TauRule {
  /** The paper's rule {@code eq:formal}. */
  TauRule PAPER = (sign, plus, minus) -> sign > 0 == plus > minus ? -sign : 0;

  /** Returns −1, 0 or 1, for a ghost sign and two different actors. */
  int value(int sign, int plus, int minus);
}
