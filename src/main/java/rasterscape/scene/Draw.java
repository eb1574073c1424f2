package rasterscape.scene;

import org.joml.Matrix4dc;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import rasterscape.geometry.Mesh;

/**
 * One draw call: a mesh, where it is and what it is made of.
 *
 * @param firstTriangle the number of the mesh's first triangle among all those of its scene
 * @param tint a color that marks this draw, laid over the material's
 */
public record Draw(
    Mesh mesh,
    Matrix4dc worldFromObject,
    Material material,
    int firstTriangle,
    @Nullable Vector3dc tint) {}
