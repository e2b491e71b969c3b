package org.ghostwalk.cli;

import org.ghostwalk.format.Figure;
import org.ghostwalk.format.InputForm;
import org.ghostwalk.format.Json;
import org.ghostwalk.format.PlainText;
import org.ghostwalk.format.Pretty;
import org.ghostwalk.format.Tex;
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
