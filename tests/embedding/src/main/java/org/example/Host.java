package org.example;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import javax.script.ScriptEngineManager;
import org.ghostwalk.Ghostwalk;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.parser.client.ParserConfig;

/** A program of someone else's that embeds Ghostwalk. */
public final class Host {
  private static final String QUESTION =
      "ExtinctionWeight[LatticeWalks[{0,2,4,6},2,EdgeWeight->w]]/.w[__]->1/2";

  private Host() {}

  /**
   * Takes the syntax, then before, after, repairs, repairs-by-script, jsr223 or the path of the
   * loader script.
   */
  public static void main(String[] arguments) throws Exception {
    boolean relaxed = arguments[0].equals("relaxed");
    ParserConfig.PARSER_USE_LOWERCASE_SYMBOLS = relaxed;
    System.out.println(answer(relaxed, arguments[1]));
  }

  private static Object answer(boolean relaxed, String route) throws Exception {
    if (route.equals("jsr223")) {
      Ghostwalk.install();
      return new ScriptEngineManager().getEngineByExtension("m").eval(QUESTION);
    }
    if (route.equals("before")) {
      Callable<String> task =
          () -> {
            Ghostwalk.install();
            return evaluator(relaxed).eval(QUESTION).toString();
          };
      ExecutorService threads = Executors.newFixedThreadPool(8);
      List<Future<String>> futures = threads.invokeAll(Collections.nCopies(64, task));
      threads.shutdown();
      Set<String> answers = new TreeSet<>();
      for (Future<String> future : futures) {
        answers.add(future.get());
      }
      return String.join(" and ", answers);
    }
    ExprEvaluator evaluator = evaluator(relaxed);
    evaluator.getEvalEngine().setPackageMode(false);
    evaluator.eval(QUESTION);
    if (route.equals("after")) {
      Ghostwalk.install();
    } else if (route.startsWith("repairs")) {
      if (route.equals("repairs")) {
        Ghostwalk.installWithRepairs();
      } else {
        evaluator.getEvalEngine().setFileSystemEnabled(true);
        evaluator.eval("LoadJavaClass[\"org.ghostwalk.Ghostwalk\"]");
        evaluator.eval("Ghostwalk`installWithRepairs[]");
      }
      return evaluator.eval(
          "f=SurvivorCountLaw[LatticeWalks[{0,2,4},n]][3];"
              + "Limit[n^(3/2)*f,n->Infinity]*Sqrt[Pi]*Round[10^6*N[f/.n->513]]");
    } else {
      evaluator.getEvalEngine().setFileSystemEnabled(true);
      evaluator.eval("Get[\"" + route + "\"]");
    }
    return evaluator.eval(QUESTION);
  }

  private static ExprEvaluator evaluator(boolean relaxed) {
    return new ExprEvaluator(new EvalEngine(relaxed), true, (short) 0);
  }
}
