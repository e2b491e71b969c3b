package org.ghostwalk.symja;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.Context;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.expression.Symbol;
import org.matheclipse.core.interfaces.IExpr;

/**
 * What an engine is in the middle of. Symja keeps a stack of the expressions that it is evaluating,
 * and we leave notes of our own on it. A note thus belongs to one engine, and ends with the call or
 * the input that made it.
 */
public final class Frames {
  /** Carries a Java object on the stack. */
  private static final class Note extends Symbol {
    private static final long serialVersionUID = 1L;

    private final transient Object content;

    /** Whether it lasts for the whole input, and not just for a call. */
    private final boolean lasting;

    Note(Object content, boolean lasting) {
      super("Ghostwalk", Context.DUMMY);
      this.lasting = lasting;
      this.content = content;
    }
  }

  /** These run text, whose calls no expression on the stack shows. */
  private static final Set<IExpr> TEXT_READERS = Set.of(S.Get, S.Needs, S.ToExpression);

  private Frames() {}

  /** Does work with a note, or an expression, on top of the stack. */
  public static <T> T within(EvalEngine engine, Object note, Supplier<T> work) {
    Deque<IExpr> stack = stack(engine);
    stack.push(note instanceof IExpr call ? call : new Note(note, false));
    try {
      return work.get();
    } finally {
      stack.poll();
    }
  }

  /** Leaves a note below all calls, where it stays until the engine's next input. */
  public static void forInput(EvalEngine engine, Object note) {
    if (stack(engine).stream()
        .noneMatch(frame -> frame instanceof Note old && old.lasting && old.content.equals(note))) {
      stack(engine).addLast(new Note(note, true));
    }
  }

  /** Returns the notes and the expressions, innermost first. */
  public static Stream<Object> all(EvalEngine engine) {
    return stack(engine).stream().map(frame -> frame instanceof Note note ? note.content : frame);
  }

  /** Returns the innermost note of a type. */
  public static <T> Optional<T> find(EvalEngine engine, Class<T> type) {
    return all(engine).filter(type::isInstance).map(type::cast).findFirst();
  }

  /**
   * Tells whether the user may have written the current call of a built-in: every enclosing
   * expression names it, itself or through definitions. {@code Integrate[f,x]} names no {@code
   * Limit}, so one that is called within it is Symja's own.
   */
  public static boolean isUsersCall(EvalEngine engine, IExpr head) {
    Predicate<IExpr> names =
        part -> part.equals(head) || (part.isSymbol() && TEXT_READERS.contains(part));
    for (IExpr frame : stack(engine)) {
      if (!(frame instanceof Note) && !Definitions.reaches(frame, names)) {
        return false;
      }
    }
    return true;
  }

  /** Returns a copy of an engine for another thread, which is in the middle of the same things. */
  public static EvalEngine fork(EvalEngine engine) {
    EvalEngine copy = engine.copy();
    copy.setStack(new ArrayDeque<>(stack(engine)));
    return copy;
  }

  static Deque<IExpr> stack(EvalEngine engine) {
    if (engine.getStack() == null) {
      engine.setStack(new ArrayDeque<>());
    }
    return engine.getStack();
  }
}
