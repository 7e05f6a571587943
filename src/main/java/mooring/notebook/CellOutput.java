package mooring.notebook;

import io.github.spencerpark.jupyter.channels.ShellChannel;
import io.github.spencerpark.jupyter.channels.ShellReplyEnvironment;
import io.github.spencerpark.jupyter.messages.Message;
import io.github.spencerpark.jupyter.messages.publish.PublishDisplayData;
import io.github.spencerpark.jupyter.messages.publish.PublishError;
import io.github.spencerpark.jupyter.messages.publish.PublishStream;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** All that one cell sends to the page. It keeps the cell's error, and cuts a flood short. */
final class CellOutput extends ShellReplyEnvironment {
  private static final int MOST_CHARACTERS = 200_000;

  /** Jupyter's server drops all output, our notice too, beyond 3,000 messages in three seconds. */
  private static final int MOST_WRITES = 2_000;

  private static final int MOST_DISPLAYS = 200;

  private final ShellReplyEnvironment plain;
  private final Set<Thread> stopped;
  private final Thread shell = Thread.currentThread();
  private @Nullable PublishError error;
  private long characters;
  private long writes;
  private long displays;
  private boolean cut;

  /** Output for the request of {@code plain}; a thread among {@code stopped} ends if it writes. */
  @SuppressWarnings("NullAway") // Input is read through the plain environment.
  CellOutput(ShellReplyEnvironment plain, Set<Thread> stopped) {
    super((ShellChannel) plain.getShell(), null, plain.getIopub(), plain.getContext());
    this.plain = plain;
    this.stopped = stopped;
  }

  @Nullable PublishError error() {
    return error;
  }

  @Override
  public String readFromStdIn(String prompt, boolean isPassword) {
    return plain.readFromStdIn(prompt, isPassword);
  }

  @Override
  public synchronized void publish(Message<?> message) {
    Object content = message.getContent();
    boolean fromShell = Thread.currentThread().equals(shell);
    if (content instanceof PublishError failure) {
      error = failure;
    } else if (content instanceof PublishStream
        || (content instanceof PublishDisplayData && !fromShell)) {
      if (stopped.contains(Thread.currentThread())) {
        throw new CancellationException("interrupted");
      } else if (floods(content)) {
        return;
      }
    }
    if (fromShell) {
      super.publish(message);
    } else {
      plain.publish(message); // The shell thread may be about to defer a message of its own.
    }
  }

  private boolean floods(Object content) {
    if (content instanceof PublishStream stream) {
      characters += stream.getText().length();
      writes++;
    } else {
      displays++;
    }
    if (!cut
        && (characters > MOST_CHARACTERS || writes > MOST_WRITES || displays > MOST_DISPLAYS)) {
      cut = true;
      plain.writeToStdOut(
          "\n[Too much output: the rest is not shown. If the cell does not end, press Stop.]\n");
    }
    return cut;
  }
}
