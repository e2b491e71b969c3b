package org.ghostwalk.exchange.text;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.ghostwalk.symja.Symja;
import org.matheclipse.core.expression.ApfloatNum;
import org.matheclipse.core.expression.S;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IInteger;
import org.matheclipse.core.interfaces.INum;

/**
 * Writes expressions as JSON. A number is a JSON number only if a double holds it exactly, since
 * most readers would round anything else; other numbers, and formulas, are strings in input form.
 */
public final class Json {
  private Json() {}

  /** Returns the text, on one line. */
  public static String write(IExpr e) {
    StringWriter text = new StringWriter();
    try (JsonGenerator out = new JsonFactory().createGenerator(text)) {
      write(e, out);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    return text.toString();
  }

  private static void write(IExpr e, JsonGenerator out) throws IOException {
    if (e.isAssociation()) {
      Map<IExpr, IExpr> entries = Cells.entries(e);
      Iterator<String> names = Cells.names(List.copyOf(entries.keySet())).iterator();
      out.writeStartObject();
      for (IExpr value : entries.values()) {
        out.writeFieldName(names.next());
        write(value, out);
      }
      out.writeEndObject();
    } else if (e.isList()) {
      out.writeStartArray();
      for (IExpr element : Symja.arguments(e)) {
        write(element, out);
      }
      out.writeEndArray();
    } else if (e instanceof IInteger integer && integer.toBigNumerator().bitLength() <= 53) {
      out.writeNumber(integer.toBigNumerator());
    } else if (e instanceof INum real && !(e instanceof ApfloatNum)) {
      out.writeNumber(real.reDoubleValue());
    } else if (e.isTrue() || e.isFalse()) {
      out.writeBoolean(e.isTrue());
    } else if (e.equals(S.Null)) {
      out.writeNull();
    } else {
      out.writeString(Cells.text(e));
    }
  }
}
