package rasterscape.camera;

import org.joml.Vector3dc;

/** A line of sight in world space. Its direction is a unit vector. */
public record Ray(Vector3dc origin, Vector3dc direction) {}
