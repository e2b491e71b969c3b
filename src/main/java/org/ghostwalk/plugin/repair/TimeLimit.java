package org.ghostwalk.plugin.repair;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.ghostwalk.algebra.ring.ball.constant.Digits;
import org.ghostwalk.symja.EnginePrecision;
import org.ghostwalk.symja.Frames;
import org.ghostwalk.symja.Symja;
import org.ghostwalk.symja.SymjaInternals;
import org.matheclipse.core.eval.Errors;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.IterationLimitExceeded;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;

/**
 * {@code TimeConstrained}. Like Symja's it runs a copy of the engine on a thread of its own, since
 * some built-ins cannot be stopped. Unlike Symja's, the copy sees its callers, has a deep stack,
 * and hands back its digits, messages and exits.
 */
final class TimeLimit extends Repair {
  private static final long STACK_BYTES = 1L << 28;

  TimeLimit() {
    super(S.TimeConstrained);
  }

  @Override
  IExpr repaired(IAST call, EvalEngine engine, Function<IAST, IExpr> original) {
    IExpr limit = Symja.evaluate(call.arg2());
    if (!limit.isInfinity() && Digits.sign(limit).orElse(-1) < 0) {
      return original.apply(call.setAtCopy(2, limit));
    }
    EvalEngine copy = Frames.fork(engine);
    FutureTask<IExpr> task =
        new FutureTask<>(
            () -> {
              EvalEngine.set(copy);
              return copy.evaluate(call.arg1());
            });
    Thread worker = new Thread(null, task, "ghostwalk-timed", STACK_BYTES);
    worker.setDaemon(true);
    worker.start();
    try {
      return task.get(
          limit.isInfinity() ? Long.MAX_VALUE : (long) (1e9 * limit.evalf()), TimeUnit.NANOSECONDS);
    } catch (java.util.concurrent.TimeoutException e) {
      return call.isAST3() ? call.arg3() : S.$Aborted;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw TimeoutException.TIMED_OUT;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IterationLimitExceeded limited) {
        Errors.printMessage(S.TimeConstrained, limited, engine);
        return S.$Aborted;
      }
      Throwables.throwIfUnchecked(Objects.requireNonNull(e.getCause()));
      throw new IllegalStateException(e);
    } finally {
      worker.interrupt();
      Uninterruptibles.joinUninterruptibly(worker, 1, TimeUnit.SECONDS);
      if (worker.isAlive()) {
        SymjaInternals.notice(
            engine,
            "One of Symja's own functions cannot be stopped, and runs on in the background.");
      }
      EnginePrecision.takeOver(engine, copy);
      Optional.ofNullable(copy.getMessageShortcut()).ifPresent(engine::setMessageShortcut);
    }
  }
}
