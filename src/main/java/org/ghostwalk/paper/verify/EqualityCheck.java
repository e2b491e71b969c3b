package org.ghostwalk.paper.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.ghostwalk.RefusalException;
import org.ghostwalk.closedform.normal.NormalForms;
import org.ghostwalk.closedform.reading.Handover;
import org.ghostwalk.closedform.reading.Reader;
import org.ghostwalk.job.Job;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;

/** Proves that two closed forms are equal, finds a point at which they differ, or refuses. */
public final class EqualityCheck {
  private static final String STATEMENT = "Equality";

  /** Two values that stand in the same place of two lists or associations. */
  private record Part(List<IExpr> place, IExpr left, IExpr right) {}

  private EqualityCheck() {}

  /** Evaluates and compares two expressions, part by part if they are lists or associations. */
  public static Report run(IExpr heldLeft, IExpr heldRight, Job job) {
    return Reader.run(
        F.List(heldLeft, heldRight),
        job,
        reader -> {
          Report report = compare(reader.read(heldLeft), reader.read(heldRight), job);
          return reader.trusted().isEmpty()
              ? report
              : report.put("Trusted", Symja.list(reader.trusted(), F::stringx));
        });
  }

  private static Report compare(IExpr left, IExpr right, Job job) {
    Symja.find(F.List(left, right), IExpr::isInexactNumber)
        .ifPresent(
            real -> {
              throw new RefusalException(
                  "The real number "
                      + Symja.show(real)
                      + " is a rounding, so no identity can be proven with it. Give exact"
                      + " numbers.");
            });
    List<Part> parts = new ArrayList<>();
    addParts(new Part(List.of(), left, right), parts);
    Set<IExpr> naturals = NormalForms.naturals(F.List(left, right));
    NormalForms forms = new NormalForms(naturals, job);
    Report report =
        new Report()
            .expect(STATEMENT)
            .put("Method", "Exact")
            .put(
                "Domain",
                (naturals.isEmpty()
                        ? ""
                        : "non-negative integers "
                            + Symja.show(Symja.list(List.copyOf(naturals)))
                            + "; ")
                    + "all values at which both sides are defined")
            .put("Parts", F.ZZ(parts.size()))
            .over(!parts.isEmpty(), "part");
    Optional<RefusalException> open = Optional.empty();
    for (Part part : parts) {
      Optional<RefusalException> unproven =
          part.left().equals(part.right())
              ? Optional.empty()
              : unproven(F.Subtract(part.left(), part.right()), forms);
      Optional<Counterexamples.Found> found =
          unproven.flatMap(
              any -> new Counterexamples(naturals, job).between(part.left(), part.right()));
      if (found.isPresent()) {
        report.record(
            STATEMENT, false, particulars -> describe(part, found.get(), particulars, job));
        return report;
      }
      open = open.or(() -> unproven);
    }
    if (open.isPresent()) {
      throw open.get();
    }
    return report;
  }

  /** Returns why a difference is not proven to be zero, or nothing if it is. */
  private static Optional<RefusalException> unproven(IExpr difference, NormalForms forms) {
    try {
      return forms.provesZero(difference)
          ? Optional.empty()
          : Optional.of(
              new RefusalException(
                  RefusalException.Kind.UNDECIDED,
                  "This is undecided: there is no proof, and no point was found at which the sides"
                      + " differ. "
                      + forms
                          .obstacle(difference)
                          .orElse(
                              "The difference "
                                  + Symja.show(difference)
                                  + " is not zero by the known relations.")));
    } catch (RefusalException tooLarge) {
      return Optional.of(tooLarge);
    }
  }

  private static void describe(
      Part part, Counterexamples.Found found, Map<String, IExpr> particulars, Job job) {
    if (!part.place().isEmpty()) {
      particulars.put("Part", Symja.list(part.place()));
    }
    particulars.put("Point", found.point());
    particulars.put("Left", Handover.result(found.left(), Set.of(), job));
    particulars.put("Right", Handover.result(found.right(), Set.of(), job));
  }

  private static void addParts(Part whole, List<Part> parts) {
    IExpr left = whole.left();
    IExpr right = whole.right();
    if (!left.isListOrAssociation() && !right.isListOrAssociation()) {
      Stream.of(left, right).forEach(EqualityCheck::requireValue);
      parts.add(whole);
      return;
    }
    Map<IExpr, IExpr> lefts = elements(left);
    Map<IExpr, IExpr> rights = elements(right);
    if (!left.head().equals(right.head()) || !lefts.keySet().equals(rights.keySet())) {
      throw new RefusalException(
          Symja.show(left)
              + " and "
              + Symja.show(right)
              + " differ in shape. Give lists of one length, or associations with the same keys.");
    }
    lefts.forEach(
        (key, value) ->
            addParts(
                new Part(
                    Stream.concat(whole.place().stream(), Stream.of(key)).toList(),
                    value,
                    rights.getOrDefault(key, value)),
                parts));
  }

  private static void requireValue(IExpr side) {
    if (!side.isFree(
            part ->
                part.isIndeterminate()
                    || part.isDirectedInfinity()
                    || part.isString()
                    || part.isTrue()
                    || part.isFalse()
                    || Set.of(
                            S.Null,
                            S.Undefined,
                            S.$Failed,
                            S.$Aborted,
                            S.Missing,
                            S.Overflow,
                            S.Underflow)
                        .contains(part.isAST() ? part.head() : part),
            false)
        && side.isFree(S.Sum)) {
      throw new RefusalException(
          Symja.show(side) + " is not a finite value. Compare numbers or closed forms.");
    }
  }

  private static Map<IExpr, IExpr> elements(IExpr e) {
    Map<IExpr, IExpr> elements = new LinkedHashMap<>();
    for (int i = 1; e.isListOrAssociation() && i < e.size(); i++) {
      elements.put(e instanceof IAssociation keyed ? keyed.getKey(i) : F.ZZ(i), ((IAST) e).get(i));
    }
    return elements;
  }
}
