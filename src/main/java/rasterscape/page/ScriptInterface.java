package rasterscape.page;

import java.util.function.Consumer;
import org.teavm.jso.JSObject;
import rasterscape.base.BadInputException;
import rasterscape.base.Decimals;
import rasterscape.base.Json;
import rasterscape.base.Scalars;
import rasterscape.color.ColorReport;
import rasterscape.explain.Account;
import rasterscape.image.Image;
import rasterscape.page.dom.LocalFiles;
import rasterscape.page.dom.Pixels;
import rasterscape.page.viewer.FrameLoop;
import rasterscape.page.viewer.Outcome;
import rasterscape.page.viewer.Picture;
import rasterscape.settings.ColorType;
import rasterscape.settings.Settings;

/** The members of {@code <raster-scape>}, as docs/embedding.md describes them. */
final class ScriptInterface implements CustomElement.Members {
  private record Size(int width, int height) {}

  private final Scape scape;

  ScriptInterface(Scape scape) {
    this.scape = scape;
  }

  @Override
  public void connectedCallback() {
    scape.connect();
  }

  @Override
  public void disconnectedCallback() {
    scape.disconnect();
  }

  @Override
  public void attributeChangedCallback(String name) {
    scape.followAttribute(name);
  }

  @Override
  public JSObject ready() {
    return scape.ready();
  }

  @Override
  public JSObject finished() {
    return promise(
        result -> {
          FrameLoop frames = scape.viewer().frames();
          Outcome<Boolean> finished = new Outcome<>(done -> result.resolve(), result::reject);
          frames.whenDrawn(
              finished.after(settings -> frames.picture().traced().whenFinished(finished)));
        });
  }

  @Override
  public String link() {
    return scape.link();
  }

  @Override
  public JSObject stats() {
    Picture picture = scape.viewer().frames().picture();
    return ScriptValues.stats(
        picture.frames(),
        picture.triangles(),
        picture.drawCalls(),
        scape.viewer().frames().isCurrent() ? picture.traced().progress() : 0,
        picture::subpixelBits);
  }

  @Override
  public String get(JSObject name) {
    try {
      return scape.viewer().settings().text(ScriptValues.text(name));
    } catch (BadInputException refusal) {
      ScriptValues.raise(refusal.reason());
      throw refusal;
    }
  }

  @Override
  public JSObject set(JSObject values) {
    return promise(
        result -> {
          Outcome<Settings> applied =
              new Outcome<>(settings -> resolveOnceDrawn(result), reason -> refuse(result, reason));
          scape.viewer().changes().applyAll(ScriptValues.texts(values), applied);
        });
  }

  @Override
  public void draw(JSObject values) {
    try {
      scape.viewer().drawNow(ScriptValues.texts(values));
    } catch (BadInputException refusal) {
      ScriptValues.raise(refusal.reason());
    }
  }

  @Override
  public JSObject capture(JSObject size) {
    return promise(
        result -> {
          Size wanted = size(size);
          Outcome<Image> drawn =
              new Outcome<>(image -> result.resolve(Pixels.toImageData(image)), result::reject);
          scape.viewer().stills().capture(wanted.width(), wanted.height(), drawn);
        });
  }

  @Override
  public JSObject explain(JSObject x, JSObject y, JSObject size) {
    return promise(
        result -> {
          Size wanted = size(size);
          Outcome<Account> traced =
              new Outcome<>(
                  account -> result.resolve(ScriptValues.parse(Json.write(account.json()))),
                  result::reject);
          scape
              .viewer()
              .stills()
              .trace(
                  coordinate("x", x), coordinate("y", y), wanted.width(), wanted.height(), traced);
        });
  }

  @Override
  public JSObject load(JSObject files) {
    return promise(
        result -> {
          Outcome<Settings> shown = scape.loaded();
          Outcome<Settings> loaded =
              new Outcome<>(
                  settings -> {
                    shown.succeed(settings);
                    resolveOnceDrawn(result);
                  },
                  reason -> {
                    shown.fail(reason);
                    result.reject(reason);
                  });
          scape.viewer().changes().open(LocalFiles.list(ScriptValues.files(files)), loaded);
        });
  }

  @Override
  public JSObject convertColor(JSObject color) {
    return promise(
        result ->
            result.resolve(
                ScriptValues.parse(
                    Json.write(
                        ColorReport.byKey(new ColorType().read(ScriptValues.text(color)))))));
  }

  private void resolveOnceDrawn(Deferred result) {
    scape.viewer().frames().whenDrawn(new Outcome<>(settings -> result.resolve(), result::reject));
  }

  /** A script's mistake is for the script to handle, so the reader sees no notice of it. */
  private void refuse(Deferred result, String reason) {
    scape.announceError(reason);
    result.reject(reason);
  }

  private static JSObject promise(Consumer<Deferred> work) {
    Deferred result = Deferred.create();
    try {
      work.accept(result);
    } catch (BadInputException refusal) {
      result.reject(refusal.reason());
    }
    return result.getPromise();
  }

  private static int coordinate(String name, JSObject value) {
    String text = ScriptValues.text(value);
    double number = Decimals.parse(text);
    if (number != (int) number) {
      throw new BadInputException(
          name
              + " cannot be "
              + BadInputException.quote(text)
              + ". It takes a whole number of pixels from the top left.");
    }
    return (int) number;
  }

  /** The size that a script asks for. What it leaves out follows the picture on screen. */
  private Size size(JSObject size) {
    scape.viewer().followSize();
    Picture picture = scape.viewer().frames().picture();
    double aspect = (double) picture.width() / picture.height();
    int width = side(size, "width");
    int height = side(size, "height");
    if (height == 0) {
      height = width == 0 ? picture.height() : atLeastOne(width / aspect);
    }
    return new Size(width == 0 ? atLeastOne(height * aspect) : width, height);
  }

  /** One side of a capture in pixels, or 0 if it is not given. */
  private static int side(JSObject size, String name) {
    String text = ScriptValues.property(size, name);
    double pixels = Decimals.parse(text);
    if (!text.isEmpty() && !(pixels >= 1 && pixels == Math.floor(pixels))) {
      throw new BadInputException(
          name
              + " cannot be "
              + BadInputException.quote(text)
              + ". It takes a whole number of pixels, 1 or more.");
    }
    return text.isEmpty() ? 0 : atLeastOne(pixels);
  }

  private static int atLeastOne(double pixels) {
    return (int) Math.max(1, Math.min(Scalars.round(pixels), Integer.MAX_VALUE));
  }
}
