package rasterscape.ray;

import java.util.List;
import org.jspecify.annotations.Nullable;
import rasterscape.scene.Draw;

/** Where worlds come from, for those who follow a few rays and can do without for a while. */
public interface Worlds {
  /** For those who have no use for rays. */
  Worlds NONE = draws -> null;

  /** These draws, ready for rays. Null while their trees are still being built. */
  @Nullable World of(List<Draw> draws);
}
