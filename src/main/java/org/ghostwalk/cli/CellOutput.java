package org.ghostwalk.cli;

import com.google.common.base.Strings;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.Message;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.publish.PublishDisplayData;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteResult;
import org.dflib.jjava.jupyter.messages.publish.PublishStream;
import org.dflib.jjava.jupyter.messages.publish.PublishUpdateDisplayData;
import org.dflib.jjava.jupyter.messages.request.ExecuteRequest;

/**
 * Turns what one cell shows into Jupyter's messages. Where the protocol demands a number and the
 * cell has none, it is 0, which a notebook leaves blank.
 */
final class CellOutput {
  private final Message<?> request;
  private final ExecuteRequest cell;
  private final ReplyEnvironment out;

  /** Names the place of the progress line, once there is one. */
  private Optional<String> progress = Optional.empty();

  CellOutput(Message<?> request, ExecuteRequest cell, ReplyEnvironment out) {
    this.request = request;
    this.cell = cell;
    this.out = out;
  }

  void send(Notebook.Shown shown) {
    if (cell.isSilent()) {
      return;
    }
    if (shown instanceof Notebook.Started start) {
      out.publish(
          Kernel.message(
              request,
              MessageType.PUBLISH_EXECUTE_INPUT,
              Map.of(
                  "code",
                  Strings.nullToEmpty(cell.getCode()),
                  "execution_count",
                  start.number().orElse(0))));
    } else if (shown instanceof Notebook.Printed printed) {
      out.publish(
          new PublishStream(
              printed.isMessage() ? PublishStream.StreamType.ERR : PublishStream.StreamType.OUT,
              printed.text()));
    } else if (shown instanceof Notebook.Progress line) {
      showProgress(line.line());
    } else if (shown instanceof Notebook.Value value) {
      DisplayData data = new DisplayData();
      value.forms().forEach(data::putData);
      value
          .number()
          .ifPresentOrElse(
              number -> out.publish(new PublishExecuteResult(number, data)),
              () -> out.publish(new PublishDisplayData(data)));
    }
  }

  /** Replies to the request. */
  void end(Notebook.Outcome outcome) {

    Map<String, Object> content =
        Map.of(
            "status",
            "ok",
            "execution_count",
            0,
            "user_expressions",
            Map.of(),
            "payload",
            List.of());
    if (outcome.failure().isPresent()) {
      Notebook.Failure failure = outcome.failure().get();
      List<String> lines = failure.message().lines().toList();
      if (!cell.isSilent()) {
        out.publish(new PublishError(failure.name(), failure.message(), lines));
      }
      content =
          Map.of(
              "status",
              "error",
              "ename",
              failure.name(),
              "evalue",
              failure.message(),
              "traceback",
              lines);
    }
    out.reply(
        Kernel.message(request, MessageType.EXECUTE_REPLY, numbered(outcome.number(), content)));
  }

  /** Replies that the cell will not run. */
  void abort() {
    out.reply(
        Kernel.message(
            request,
            MessageType.EXECUTE_REPLY,
            numbered(OptionalInt.empty(), Map.of("status", "aborted"))));
  }

  private static Map<String, Object> numbered(OptionalInt number, Map<String, Object> content) {
    Map<String, Object> all = new HashMap<>(content);
    number.ifPresent(count -> all.put("execution_count", count));
    return all;
  }

  private void showProgress(String line) {
    DisplayData data = new DisplayData(line);
    data.setDisplayId(progress.orElseGet(() -> UUID.randomUUID().toString()));
    if (progress.isPresent()) {
      out.publish(new PublishUpdateDisplayData(data));
    } else {
      out.publish(new PublishDisplayData(data));
    }
    progress = Optional.of(data.getDisplayId());
  }
}
