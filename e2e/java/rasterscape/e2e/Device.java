package rasterscape.e2e;

/** A browser window, with its size in CSS pixels. */
record Device(int width, int height, double pixelRatio, boolean touch) {
  static final Device LAPTOP = sized(1280, 720);
  static final Device PHONE = sized(390, 844).withPixelRatio(2).withTouch();

  static Device sized(int width, int height) {
    return new Device(width, height, 1, false);
  }

  Device withPixelRatio(double ratio) {
    return new Device(width, height, ratio, touch);
  }

  Device withTouch() {
    return new Device(width, height, pixelRatio, true);
  }
}
