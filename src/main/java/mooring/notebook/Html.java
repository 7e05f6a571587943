package mooring.notebook;

/** Keeps text as text in a cell's output. */
final class Html {
  /** Classes that stop Jupyter from reading dollar signs as mathematics. */
  static final String NO_MATHS = "class=\"tex2jax_ignore mathjax_ignore\"";

  private Html() {}

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
