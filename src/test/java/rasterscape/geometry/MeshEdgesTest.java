package rasterscape.geometry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class MeshEdgesTest {
  @Test
  void aTetrahedronHasSixEdgesWithTwoFacesEach() {
    assertThat(MeshEdges.countFaces(new Triangles(0, 2, 1, 0, 1, 3, 1, 2, 3, 2, 0, 3)).values())
        .containsExactly(2, 2, 2, 2, 2, 2);
  }

  @Test
  void threePagesShareTheSpineOfABook() {
    Map<List<Integer>, Integer> faces =
        MeshEdges.countFaces(new Triangles(0, 1, 2, 1, 0, 3, 4, 0, 1));
    assertThat(faces).containsEntry(List.of(0, 1), 3);
    assertThat(faces.values()).containsExactlyInAnyOrder(3, 1, 1, 1, 1, 1, 1);
  }
}
