package rasterscape.lab.camera;

import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector4d;
import org.joml.Vector4dc;
import rasterscape.base.Lists;
import rasterscape.camera.Camera;
import rasterscape.raster.Viewport;

/** A vertex of the hut in each of the six spaces, on its way to a picture 480 pixels high. */
record Journey(
    Vector3dc object,
    Vector3dc world,
    Vector3dc view,
    Vector4dc clip,
    Vector3dc ndc,
    Vector3dc window) {
  static final int OBJECT = 0;
  static final int WORLD = 1;
  static final int VIEW = 2;
  static final int CLIP = 3;
  static final int NDC = 4;
  static final int WINDOW = 5;

  static final Viewport VIEWPORT = new Viewport(640, 480, Viewport.USUAL_SUBPIXEL_BITS);
  static final double ASPECT = (double) VIEWPORT.width() / VIEWPORT.height();

  static Journey of(Vector3dc object, Camera camera, double aspect) {
    Vector3d world = new Vector3d(object).mulPosition(Prop.HUT.worldFromObject());
    Vector3d view = new Vector3d(world).mulPosition(camera.viewFromWorld());
    Vector4d clip = camera.clipFromView(aspect).transform(new Vector4d(view.x, view.y, view.z, 1));
    return new Journey(object, world, view, clip, divided(clip), inWindow(clip));
  }

  static Vector3d divided(Vector4dc clip) {
    return new Vector3d(clip.x(), clip.y(), clip.z()).div(clip.w());
  }

  static Vector3d inWindow(Vector4dc clip) {
    Vector4d window = VIEWPORT.project(clip, new Vector4d());
    return new Vector3d(window.x, window.y, window.z);
  }

  /** The coordinates in each space: homogeneous up to the division. */
  List<List<Double>> coordinates() {
    return List.of(
        point(object), point(world), point(view), Lists.of(clip), Lists.of(ndc), Lists.of(window));
  }

  private static List<Double> point(Vector3dc point) {
    return Lists.of(point.x(), point.y(), point.z(), 1);
  }
}
