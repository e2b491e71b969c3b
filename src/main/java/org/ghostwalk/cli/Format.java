package org.ghostwalk.cli;

import org.ghostwalk.exchange.text.Figure;
import org.ghostwalk.exchange.text.InputForm;
import org.ghostwalk.exchange.text.Json;
import org.ghostwalk.exchange.text.PlainText;
import org.ghostwalk.exchange.text.Pretty;
import org.ghostwalk.exchange.text.Tex;
import org.matheclipse.core.interfaces.IExpr;

/** The ways of printing a value on one line. */
enum Format {
  TEXT,
  PRETTY,
  TEX,
  JSON,
  INPUT;

  String write(IExpr value, boolean relaxed) {
    return switch (this) {
      case TEXT -> PlainText.write(Figure.named(value), relaxed);
      case PRETTY -> Pretty.write(Figure.named(value));
      case TEX -> Tex.write(Figure.named(value));
      case JSON -> Json.write(value);
      case INPUT -> InputForm.write(value);
    };
  }
}
