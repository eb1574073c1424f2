package rasterscape.page.ui;

import rasterscape.settings.ColorType;
import rasterscape.settings.FileSetting;
import rasterscape.settings.FileType;
import rasterscape.settings.NumberType;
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
    } else if (type instanceof VectorType) {
      return NumberControls.vector(row);
    } else if (type instanceof FileType<?> file) {
      return new FileControl(row, FileSetting.of(row.setting, file), host);
    } else if (type instanceof SwitchType) {
      return ChoiceControls.toggle(row);
    } else if (type instanceof ColorType) {
      return ChoiceControls.color(row);
    }
    return ChoiceControls.choice(row, type.choices());
  }
}
