package rasterscape.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector2dc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rasterscape.base.BadInputException;
import rasterscape.base.Lists;
import rasterscape.geometry.Points;

class SpectrumTableTest {
  private static SpectrumTable read(String text) {
    return SpectrumTable.read(
        "lamp.csv", text.replace('|', '\n').getBytes(StandardCharsets.UTF_16LE));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "400,0.5|450.5,1|700,-0.25",
        "nm;value|400;0,5|450,5;1|700;-0,25||End",
        "700\t-2.5E-1\t|450.5\t1\t|400\t.5\t",
        "Lamp 3|Integration time, 8|  400   0,5||  450,5 1|  700 −0,25|1 2",
        "\"400\",\"0,5\"|\"450,5\",\"1\"|\"700\",\"-0,25\"",
        "Peak [nm],450|Data 400[nm],0.5|Data 450.5 nm,1|Data 700[nm],-0.25|bin1,3,4"
      })
  void readsWhatInstrumentsAndSpreadsheetsWrite(String text) {
    assertThat(read(text).points()).isEqualTo(Points.flat(400, 0.5, 450.5, 1, 700, -0.25));
  }

  @Test
  void takesTheFinerOfTwoTables() {
    assertThat(read("400,1|700,4||400,1|500,2|550,2|600,3|700,4").lines()).containsExactly(4, 8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '>',
      value = {
        "just words > has no table",
        "400,1,2|500,1,2 > line 1: 2 values follow",
        "400,1|450,1|500,oops|600,1|650,1|700,1 > line 3: the table is broken by",
        "400,1|500,2|600,1|Second|400,3|500,4|600,5 > line 5: the wavelengths repeat",
        "400,1|500,2|500,3|600,1|700,1 > line 3: the wavelengths repeat",
        "0.4,1|0.7,2 > nothing between 380 and 780 nm",
        "900,1|1700,2 > runs from 900 to 1700"
      })
  void refusesWithTheCause(String text, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("lamp.csv", cause);
  }

  @Property(tries = 2000)
  void aMangledTableIsReadInOrderOrRefused(@ForAll long seed) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("nm;x|400;0,5|450 nm;1||500;2|600;3e1|700;4|End");
    for (int i = random.nextInt(5); i >= 0; i--) {
      text.setCharAt(random.nextInt(text.length()), "|;, \t\"-.09enm[".charAt(random.nextInt(14)));
    }
    try {
      assertThat(Lists.map(read(text.toString()).points(), Vector2dc::x))
          .isSorted()
          .doesNotHaveDuplicates();
    } catch (BadInputException refusal) {
      assertThat(refusal.reason()).startsWith("lamp.csv");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "n/a,0.2|440,0.6|2",
        ",0.2|440,0.6|2",
        "400,#REF!|440,0.6|2",
        "400,0.2|440,|6",
        "400,0.2|NaN,0.6|6"
      })
  void refusesASpoiledRowAtEitherEnd(String first, String last, int line) {
    byte[] file = TestFiles.bytes("nm,value\n" + first + "\n410,0.3\n420,0.4\n430,0.5\n" + last);

    assertThatThrownBy(() -> SpectrumTable.read("lamp.csv", file))
        .hasMessageContaining("line " + line)
        .hasMessageContaining("broken");
  }

  @Test
  void leavesOutRemarksAndFactsBesideTheTable() {
    byte[] file =
        "Gain,100\n410,0.3,weak\n４２０,0.4,\n430,0.5,good\nSum,1.2".getBytes(StandardCharsets.UTF_8);

    assertThat(SpectrumTable.read("lamp.csv", file).points())
        .isEqualTo(Points.flat(410, 0.3, 420, 0.4, 430, 0.5));
  }
}
