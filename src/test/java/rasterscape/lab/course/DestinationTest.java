package rasterscape.lab.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rasterscape.settings.Settings;

class DestinationTest {
  @ParameterizedTest
  @CsvSource({
    "lab=terrain, hill.png, terrain/landscape heightmap 0",
    "lab=terrain, photo.jpg, terrain/landscape heightmap 0",
    "lab=terrain, readme.txt skin.png ._a.obj a.OBJ, shading/model model 3",
    "lab=terrain, sky.HDR, tone/exposure image 0",
    "lab=raster, sky.pfm, tone/exposure image 0",
    "lab=tone&preset=glare, sky.hdr, tone/glare image 0",
    "lab=texture&preset=environment, sky.hdr, texture/environment texture 0",
    "lab=raster, lamp.spd, color/spectrum spectrum 0",
    "lab=color&preset=gamut, lamp.csv, color/spectrum spectrum 0",
    "lab=raster, lamp.csv, terrain/landscape heightmap 0",
    "lab=raster, a.mtl a.obj, shading/model model 1",
    "lab=raster, photo.png, texture/mapping texture 0",
    "lab=raster, N44W072.hgt, terrain/landscape heightmap 0",
    "lab=shading&preset=model, photo.jpeg, texture/mapping texture 0",
    "lab=shading&preset=model, a.stl, shading/model model 0",
    "lab=texture&preset=mapping, skin.png a.obj, texture/mapping model 1",
    "lab=texture&preset=filter, skin.png, texture/filter texture 0"
  })
  void filesGoWhereTheyAreShown(String query, String names, String expected) {
    Destination place = Destination.of(Course.read(query).settings(), List.of(names.split(" ")));
    assertThat(
            "%s/%s %s %d"
                .formatted(
                    place.lab().name(), place.preset().name(), place.target().name(), place.file()))
        .isEqualTo(expected);
  }

  @Test
  void aFileThatNoLabTakesIsRefused() {
    assertThatThrownBy(() -> Destination.of(Course.read("lab=raster").settings(), List.of("a.stl")))
        .hasMessageStartingWith("No lab takes a.stl.");
  }

  @Test
  void aModelIsCarriedToALabThatTakesOneAndLeftBehindByOthers() {
    Settings shading = Course.read("lab=shading&preset=model&model=a.obj&shape=knot").settings();
    assertThat(Course.apply(shading, Map.of("lab", "texture")).settings().query())
        .isEqualTo("v=1&lab=texture&preset=mapping&model=a.obj");
    // The terrain has a setting named shape too, of another type.
    assertThat(Course.apply(shading, Map.of("lab", "terrain")).settings().query())
        .isEqualTo("v=1&lab=terrain&preset=landscape");
  }
}
