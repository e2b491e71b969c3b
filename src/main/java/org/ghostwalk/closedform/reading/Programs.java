package org.ghostwalk.closedform.reading;

import java.util.Set;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * The built-ins that only steer a program, or move the parts of an expression about. They compute
 * nothing themselves, so Symja may run them on the way to a proof.
 */
final class Programs {
  /** These do the same with a symbol as with any number that it may stand for. */
  private static final Set<String> UNIFORM =
      words(
          """
          List Association Rule Sequence Slot SlotSequence Function Evaluate CompoundExpression Set With Module Block
          If Which And Or Not Boole Piecewise Table Array Map Apply Part ReplaceAll Values Identity Derivative
          DirectedInfinity Complex Rational Interval HoldForm\
          """);

  private static final Set<String> OTHERS =
      words(
          """
          SetDelayed Unset Clear ClearAll AddTo SubtractFrom TimesBy DivideBy Increment Decrement PreIncrement
          PreDecrement AppendTo PrependTo AssociateTo Do For While Switch Xor TrueQ Condition Print Echo Out
          Hold HoldPattern HoldComplete ReleaseHold OptionValue OptionsPattern Options Composition
          RuleDelayed Pattern PatternTest Blank BlankSequence BlankNullSequence Optional Alternatives Repeated RepeatedNull Except
          Replace ReplaceRepeated ReplacePart Cases DeleteCases Count Position Select MatchQ MemberQ FreeQ
          SameQ UnsameQ Head Length Dimensions ListQ AtomQ Span First Last Rest Most Take Drop Extract
          Append Prepend Insert Delete Join Riffle Reverse RotateLeft RotateRight Flatten Partition Transpose Diagonal
          Range ConstantArray IdentityMatrix DiagonalMatrix Subsets Tuples Permutations Signature
          MapIndexed MapThread MapAt Thread Through Scan Outer Inner Nest NestList NestWhile NestWhileList Fold FoldList
          Keys Lookup KeyExistsQ KeyValueMap AssociationMap AssociationThread Missing AllTrue AnyTrue NoneTrue\
          """);

  private Programs() {}

  /** Tells whether a built-in is one of them. */
  static boolean isProgram(ISymbol head) {
    return isUniform(head) || OTHERS.contains(head.toString());
  }

  /** Tells whether it may be given the index of a sum, in place of each value of that index. */
  static boolean isUniform(ISymbol head) {
    return UNIFORM.contains(head.toString());
  }

  private static Set<String> words(String text) {
    return Set.of(text.split("\\s+"));
  }
}
