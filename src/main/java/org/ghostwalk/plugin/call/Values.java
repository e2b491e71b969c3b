package org.ghostwalk.plugin.call;

import com.google.common.base.Suppliers;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.ghostwalk.RefusalException;
import org.ghostwalk.api.FinalState;
import org.ghostwalk.api.GhostPair;
import org.ghostwalk.api.Role;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IAssociation;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.ISparseArray;

/** Reads and writes the plain values that functions take and give. */
public final class Values {
  private Values() {}

  public static RefusalException wrong(String what, IExpr value, String expected) {
    return new RefusalException(
        what + " cannot be " + Symja.show(value) + ". Give " + expected + ".");
  }

  public static List<IExpr> list(IExpr value, String what) {
    IExpr plain = value.isSparseArray() ? value.normal(false) : value;
    if (!plain.isList()) {
      throw wrong(what, value, "a list");
    }
    return Symja.arguments(plain);
  }

  public static List<IExpr> pair(IExpr value, String what, String form) {
    if (!value.isList2()) {
      throw wrong(what, value, form);
    }
    return Symja.arguments(value);
  }

  /** Returns a matrix's rows. Those of a sparse array are filled in only once an entry is read. */
  public static List<List<IExpr>> rows(IExpr value, String what) {
    if (value instanceof ISparseArray sparse) {
      int[] shape = sparse.getDimension();
      if (shape.length != 2) {
        throw new RefusalException(
            what
                + " is a SparseArray of depth "
                + shape.length
                + ". Give one of rows and columns.");
      }
      Supplier<List<List<IExpr>>> dense = Suppliers.memoize(() -> rows(value.normal(false), what));
      return view(shape[0], i -> view(shape[1], j -> dense.get().get(i).get(j)));
    }
    return list(value, what).stream()
        .map(row -> list(row, "A row of " + what.toLowerCase(Locale.ROOT)))
        .toList();
  }

  private static <T> List<T> view(int size, IntFunction<T> element) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return element.apply(index);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }

  public static int integer(IExpr value, String what) {
    if (!value.isInteger() || value.toIntDefault() == Integer.MIN_VALUE) {
      throw wrong(what, value, "a whole number of ordinary size");
    }
    return value.toIntDefault();
  }

  public static List<Integer> signs(IExpr value) {
    return list(value, "The ghost signs").stream()
        .map(sign -> integer(sign, "A ghost sign"))
        .toList();
  }

  public static FinalState state(IExpr survivors, IExpr pairs) {
    return new FinalState(
        list(survivors, "The survivors"),
        list(pairs, "The ghost pairs").stream()
            .map(
                pair -> pair(pair, "A ghost pair", "two positions {a,b}, inside the list of pairs"))
            .map(pair -> new GhostPair(pair.get(0), pair.get(1)))
            .toList());
  }

  public static IAST matrix(List<? extends List<? extends IExpr>> rows) {
    return Symja.list(rows, Symja::list);
  }

  public static IAST integers(List<Integer> values) {
    return Symja.list(values, value -> F.ZZ(value));
  }

  public static IAST roles(List<Role> roles) {
    return Symja.list(
        roles,
        role ->
            role.ghost() == 0
                ? F.ZZ(role.number())
                : integers(List.of(role.number(), role.ghost())));
  }

  /** Returns an association with string keys, in the map's order. */
  public static IAssociation association(Map<String, ? extends IExpr> entries) {
    return F.assoc(rules(entries));
  }

  public static IAST rules(Map<String, ? extends IExpr> entries) {
    return Symja.list(
        entries.entrySet(), entry -> F.Rule(F.stringx(entry.getKey()), entry.getValue()));
  }

  /** Returns the value for a key in a list of rules, or {@code Missing["KeyAbsent",key]}. */
  public static IExpr lookup(IExpr rules, IExpr key) {
    return Symja.arguments(rules).stream()
        .filter(rule -> rule.first().equals(key))
        .map(IExpr::second)
        .findFirst()
        .orElse(F.Missing(F.stringx("KeyAbsent"), key));
  }

  /** Returns the file that a function's argument names, if the engine may use files. */
  public static Path file(IExpr function, IExpr name) {
    if (!name.isString()) {
      throw wrong("The file name", name, "a string");
    }
    if (!Config.isFileSystemEnabled(EvalEngine.get())) {
      throw new RefusalException(
          "This engine does not allow file access, so "
              + function
              + " cannot use "
              + Symja.show(name)
              + ". The host can allow it with EvalEngine.setFileSystemEnabled(true).");
    }
    try {
      return Path.of(name.toString());
    } catch (InvalidPathException e) {
      throw wrong("The file name", name, "a name that this system allows").causedBy(e);
    }
  }
}
