package rasterscape.geometry;

/** Triangles over shared vertices. */
public record Mesh(Vertices vertices, Triangles triangles) {}
