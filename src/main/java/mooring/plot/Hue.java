package mooring.plot;

/** Okabe and Ito's colour-blind-safe colours, in the order in which a panel hands them out. */
public enum Hue {
  BLUE,
  RED,
  GREEN,
  PURPLE,
  ORANGE,
  SKY,
  BLACK,
  GREY
}
