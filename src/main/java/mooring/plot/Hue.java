package mooring.plot;

import java.awt.Color;

/** Okabe and Ito's colour-blind-safe colours, in the order in which a panel hands them out. */
public enum Hue {
  BLUE(0x0072b2),
  RED(0xd55e00),
  GREEN(0x009e73),
  PURPLE(0xcc79a7),
  ORANGE(0xe69f00),
  SKY(0x56b4e9),
  BLACK(0x222222),
  GREY(0x9aa0a6);

  private final int rgb;

  Hue(int rgb) {
    this.rgb = rgb;
  }

  Color colour(double opacity) {
    return new Color(rgb | (int) Math.round(255 * opacity) << 24, true);
  }
}
