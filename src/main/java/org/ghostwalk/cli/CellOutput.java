package org.ghostwalk.cli;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.dflib.jjava.jupyter.channels.ReplyEnvironment;
import org.dflib.jjava.jupyter.kernel.display.DisplayData;
import org.dflib.jjava.jupyter.messages.ContentType;
import org.dflib.jjava.jupyter.messages.MessageType;
import org.dflib.jjava.jupyter.messages.publish.PublishDisplayData;
import org.dflib.jjava.jupyter.messages.publish.PublishError;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteInput;
import org.dflib.jjava.jupyter.messages.publish.PublishExecuteResult;
import org.dflib.jjava.jupyter.messages.publish.PublishStream;
import org.dflib.jjava.jupyter.messages.publish.PublishUpdateDisplayData;
import org.dflib.jjava.jupyter.messages.reply.ErrorReply;

/** Turns what one cell shows into Jupyter's messages. */
final class CellOutput {
  private final ReplyEnvironment out;
  private final int number;
  private final boolean silent;

  /** Names the place of the progress line, once there is one. */
  private Optional<String> progress = Optional.empty();

  CellOutput(ReplyEnvironment out, int number, boolean silent) {
    this.out = out;
    this.number = number;
    this.silent = silent;
  }

  void begin(String code) {
    publish(new PublishExecuteInput(code, number));
  }

  void send(Notebook.Shown shown) {
    if (shown instanceof Notebook.Printed printed) {
      publish(
          new PublishStream(
              printed.isMessage() ? PublishStream.StreamType.ERR : PublishStream.StreamType.OUT,
              printed.text()));
    } else if (shown instanceof Notebook.Progress line) {
      showProgress(line.line());
    } else if (shown instanceof Notebook.Value value) {
      DisplayData data = new DisplayData();
      value.forms().forEach(data::putData);
      if (value.isLast()) {
        publish(new PublishExecuteResult(number, data));
      } else {
        publish(new PublishDisplayData(data));
      }
    }
  }

  void fail(Notebook.Failure failure) {
    List<String> lines = failure.message().lines().toList();
    publish(new PublishError(failure.name(), failure.message(), lines));
    ErrorReply reply = new ErrorReply(failure.name(), failure.message(), lines);
    reply.setExecutionCount(number);
    out.replyError(MessageType.EXECUTE_REPLY.error(), reply);
  }

  private void showProgress(String line) {
    DisplayData data = new DisplayData(line);
    data.setDisplayId(progress.orElseGet(() -> UUID.randomUUID().toString()));
    if (progress.isPresent()) {
      publish(new PublishUpdateDisplayData(data));
    } else {
      publish(new PublishDisplayData(data));
    }
    progress = Optional.of(data.getDisplayId());
  }

  private <T extends ContentType<T>> void publish(T content) {
    if (!silent) {
      out.publish(content);
    }
  }
}
