package rasterscape.glsl;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.ShaderPair;

/**
 * What one viewer knows of the editor's shaders, across lost contexts: which may run, which last
 * worked, and whether the GPU came back from them. A shader can hang a GPU, so none is compiled
 * that the reader has not written or asked for.
 */
public final class ShaderSession {
  private final Runnable onRun;
  private @Nullable ShaderPair allowed;
  private @Nullable ShaderPair lastGood;
  private @Nullable ShaderPair compiled;
  private List<Problem> problems = List.of();

  /** Tells whether the GPU is through with the last frame. Null once it has said so. */
  private @Nullable BooleanSupplier underWay;

  /** Calls {@code onRun} whenever the GPU is given the reader's shaders. */
  public ShaderSession(Runnable onRun) {
    this.onRun = onRun;
  }

  /** Lets a pair run, in place of the one that was allowed before. */
  public void allow(ShaderPair pair) {
    allowed = pair;
  }

  public boolean allows(ShaderPair pair) {
    return pair.isExample() || pair.equals(allowed);
  }

  public @Nullable ShaderPair allowed() {
    return allowed;
  }

  /** What is wrong with a pair. Null unless it is the last that was compiled. */
  public @Nullable List<Problem> problemsOf(ShaderPair pair) {
    return pair.equals(compiled) ? problems : null;
  }

  /**
   * The pair to draw with: the wanted one or, if that is broken, the last that worked. Null stands
   * for the built-in material.
   *
   * @param compiler is asked only about a pair that is allowed, and only once in a row
   */
  public @Nullable ShaderPair choose(
      ShaderPair wanted, Function<ShaderPair, List<Problem>> compiler) {
    if (!allows(wanted)) {
      lastGood = null;
      return null;
    }
    if (!wanted.equals(compiled)) {
      problems = compiler.apply(wanted);
      compiled = wanted;
    }
    lastGood = problems.isEmpty() ? wanted : lastGood;
    return lastGood;
  }

  /** Hears that the GPU is at work on a frame, and how to ask whether it is through. */
  public void noteRun(BooleanSupplier isThrough) {
    underWay = isThrough;
    onRun.run();
  }

  /** Asks whether the GPU has come back from all that it was given. */
  public boolean settle() {
    if (underWay != null && underWay.getAsBoolean()) {
      underWay = null;
    }
    return underWay == null;
  }

  /** Hears of a fresh context. If the last one went in mid-frame, the shaders may be to blame. */
  public void noteNewContext() {
    if (underWay != null) {
      allowed = null;
      lastGood = null;
      underWay = null;
    }
    compiled = null;
  }
}
