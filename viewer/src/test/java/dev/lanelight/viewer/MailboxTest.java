package dev.lanelight.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class MailboxTest {
  private final Mailbox mailbox = new Mailbox();

  @Test
  void waitingWorkIsReplacedAndNeverRuns() throws Exception {
    List<String> ran = new ArrayList<>();
    List<CompletableFuture<Reply>> replies = new ArrayList<>();
    for (String name : List.of("first", "second", "third")) {
      replies.add(
          mailbox.post(
              isStale -> {
                ran.add(name);
                return Reply.text(200, name);
              }));
    }
    mailbox.take().deliver();
    assertThat(ran).containsExactly("third");
    assertThat(replies).map(CompletableFuture::isCancelled).containsExactly(true, true, false);
  }

  @Test
  void runningWorkLearnsThatItIsStale() throws Exception {
    List<Boolean> stale = new ArrayList<>();
    CompletableFuture<Reply> reply =
        mailbox.post(
            isStale -> {
              stale.add(isStale.getAsBoolean());
              mailbox.post(newer -> Reply.text(200, "newer"));
              stale.add(isStale.getAsBoolean());
              return Reply.text(200, "older");
            });
    mailbox.take().deliver();
    assertThat(stale).containsExactly(false, true);
    assertThat(reply).isCancelled();
    assertThat(mailbox.take().reply()).as("the newer work").isNotDone();
  }
}
