package rasterscape.page.ui;

import java.util.List;
import rasterscape.lab.CameraSettings;
import rasterscape.lab.terrain.TerrainSettings;
import rasterscape.settings.ColorType;
import rasterscape.settings.FileSetting;
import rasterscape.settings.FileType;
import rasterscape.settings.MatrixType;
import rasterscape.settings.ModelColorType;
import rasterscape.settings.Names;
import rasterscape.settings.NumberType;
import rasterscape.settings.OrderType;
import rasterscape.settings.PointType;
import rasterscape.settings.PolygonType;
import rasterscape.settings.Settings;
import rasterscape.settings.SwitchType;
import rasterscape.settings.ValueType;
import rasterscape.settings.VectorType;

/** The native inputs for one setting. */
interface Control {
  void show(Settings settings);

  /** Fills a row with the control that suits its setting's type. */
  static Control of(Row row, Host host) {
    ValueType<?> type = row.setting.type();
    if (type instanceof NumberType number) {
      return NumberControls.number(row, number);
    } else if (type instanceof VectorType vector) {
      return NumberControls.fields(
          row, vector.axes(), row.setting.name().equals(CameraSettings.UP.name()) ? 0.1 : 1);
    } else if (type instanceof PointType point) {
      double step = point.maxX() - point.minX() > 1 ? 0.5 : 0.05;
      return NumberControls.fields(row, List.of("x", "y"), point.whole() ? 1 : step);
    } else if (type instanceof MatrixType) {
      return NumberControls.fields(row, Names.split("11 12 13 21 22 23 31 32 33", ' '), 0.1);
    } else if (type instanceof PolygonType || type instanceof ModelColorType) {
      return ListControls.text(row);
    } else if (type instanceof OrderType order) {
      return ListControls.order(row, order);
    } else if (type instanceof FileType<?> file) {
      return new FileControl(row, FileSetting.of(row.setting, file), host);
    } else if (type instanceof SwitchType) {
      return row.setting.equals(TerrainSettings.RAY_TRACE)
          ? ChoiceControls.button(row)
          : ChoiceControls.toggle(row);
    } else if (type instanceof ColorType) {
      return ChoiceControls.color(row);
    }
    return ChoiceControls.choice(row, type.choices());
  }
}
