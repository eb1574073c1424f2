package rasterscape.color;

import java.util.function.DoubleUnaryOperator;

/** A transfer function: between light and the signal that stands for it, both from 0 to 1. */
public record Transfer(DoubleUnaryOperator encoding, DoubleUnaryOperator decoding) {
  public static final Transfer SRGB = new Transfer(Srgb::encode, Srgb::decode);

  /** The perceptual quantizer (SMPTE ST 2084). Its light is absolute: 1 is {@link #PQ_NITS}. */
  public static final Transfer PQ = new Transfer(Transfer::encodePq, Transfer::decodePq);

  /** Hybrid log-gamma (ITU-R BT.2100). Its light is the scene's, before the display's own gamma. */
  public static final Transfer HLG = new Transfer(Transfer::encodeHlg, Transfer::decodeHlg);

  /** The luminance of a full PQ signal, in cd/m². */
  public static final double PQ_NITS = 10_000;

  // The constants of PQ and of HLG, under their names in BT.2100.
  private static final double M1 = 2610.0 / 16384;
  private static final double M2 = 2523.0 / 4096 * 128;
  private static final double C1 = 3424.0 / 4096;
  private static final double C2 = 2413.0 / 4096 * 32;
  private static final double C3 = 2392.0 / 4096 * 32;
  private static final double A = 0.17883277;
  private static final double B = 1 - 4 * A;
  private static final double C = 0.55991073;

  /** The pure power law, light = signal^gamma. sRGB is near 2.2, but is not this curve. */
  public static Transfer gamma(double gamma) {
    return new Transfer(light -> Math.pow(light, 1 / gamma), signal -> Math.pow(signal, gamma));
  }

  public double encode(double light) {
    return encoding.applyAsDouble(light);
  }

  public double decode(double signal) {
    return decoding.applyAsDouble(signal);
  }

  private static double encodePq(double light) {
    double power = Math.pow(light, M1);
    return Math.pow((C1 + C2 * power) / (1 + C3 * power), M2);
  }

  private static double decodePq(double signal) {
    double root = Math.pow(signal, 1 / M2);
    return Math.pow(Math.max(0, root - C1) / (C2 - C3 * root), 1 / M1);
  }

  private static double encodeHlg(double light) {
    return light <= 1.0 / 12 ? Math.sqrt(3 * light) : A * Math.log(12 * light - B) + C;
  }

  private static double decodeHlg(double signal) {
    return signal <= 0.5 ? signal * signal / 3 : (Math.exp((signal - C) / A) + B) / 12;
  }
}
