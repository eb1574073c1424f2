package rasterscape.terrain;

import java.util.ArrayList;
import java.util.List;

/** Hands out tiles, reusing those that have left the view, so that flying needs no new memory. */
final class TilePool {
  /** Up to this many, tiles are kept in case the camera turns back. */
  private static final int KEPT = 64;

  private final List<Tile> tiles = new ArrayList<>();
  private int next;
  private int searchedIn;

  /** A tile that neither this selection nor the one before it has drawn. */
  Tile take(int selection) {
    if (tiles.size() >= KEPT && searchedIn != selection) {
      for (int tried = 0; tried < tiles.size(); tried++) {
        next = (next + 1) % tiles.size();
        if (tiles.get(next).usedIn < selection - 1) {
          return tiles.get(next);
        }
      }
      searchedIn = selection;
    }
    Tile tile = new Tile();
    tiles.add(tile);
    return tile;
  }

  int size() {
    return tiles.size();
  }
}
