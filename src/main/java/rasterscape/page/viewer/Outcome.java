package rasterscape.page.viewer;

import java.util.function.Consumer;

/** The two ways in which work that takes a while can end. Exactly one of them is called. */
public record Outcome<T>(Consumer<T> onSuccess, Consumer<String> onFailure) {
  public void succeed(T result) {
    onSuccess.accept(result);
  }

  /** Gives up, with a sentence for the user. */
  public void fail(String reason) {
    onFailure.accept(reason);
  }

  /** This outcome, with something to do first either way. */
  Outcome<T> preceded(Runnable first) {
    return new Outcome<>(
        result -> {
          first.run();
          succeed(result);
        },
        reason -> {
          first.run();
          fail(reason);
        });
  }

  /** The outcome of an earlier step: its success leads on, and its failure is this one's. */
  public <S> Outcome<S> after(Consumer<S> next) {
    return new Outcome<>(next, onFailure);
  }
}
