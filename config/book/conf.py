"""Sphinx's settings for `mooring book`. The pages are whatever lies under docs and notebooks."""

import re
import shutil
import sys
from itertools import groupby
from pathlib import Path, PurePosixPath

from sphinx.application import Sphinx

MATHJAX = "tex-svg-full.js"  # Whole in one file, with no fonts to fetch.

project = "Mooring"
root_doc = "README"
include_patterns = ["README.md", "docs/**", "notebooks/**", "data/**/README.md"]
exclude_patterns = [".*", "**/.*", "target", "src", "out", "data/raw"]

extensions = ["myst_nb"]
nb_execution_mode = "off"  # The stored outputs come from the real data.
nb_mime_priority_overrides = [  # These need Jupyter; the picture beside them does not.
    ("html", "application/javascript", None),
    ("html", "application/vnd.jupyter.widget-view+json", None),
]
myst_enable_extensions = ["amsmath", "dollarmath"]
myst_dmath_double_inline = True
myst_heading_anchors = 4
suppress_warnings = ["myst.header", "misc.highlighting_failure"]

html_theme = "furo"
html_title = project
html_show_copyright = False
html_copy_source = False
html_static_path = ["book.css"]
html_css_files = ["book.css"]
mathjax_path = MATHJAX


def folder(page: str) -> PurePosixPath:
    return PurePosixPath(page).parent


def reading_order(page: str) -> tuple[bool, tuple[str, ...], bool, str]:
    """Notebooks before the manual, and in each folder the page to start with first."""
    opens = PurePosixPath(page).name in ("README", "tour", "getting-started")
    return not page.startswith("notebooks/"), folder(page).parts, not opens, page


def add_contents(app: Sphinx, page: str, source: list[str]) -> None:
    """Gives the front page a list of the pages in each folder, which the theme shows at the side."""
    if page != root_doc:
        return
    for place, pages in groupby(sorted(app.env.found_docs - {page}, key=reading_order), folder):
        caption = " / ".join(place.parts).replace("docs", "manual", 1)
        entries = "\n".join(pages)
        source[0] += f"\n\n```{{toctree}}\n:hidden:\n:caption: {caption}\n\n{entries}\n```\n"


def drop_remote_images(app: Sphinx, page: str, source: list[str]) -> None:
    """A badge becomes its words, so that no page loads anything from the network."""
    source[0] = re.sub(r"!\[([^\]]*)\]\(https?://[^)]*\)", r"\1", source[0])


def finish(app: Sphinx, failure: Exception | None) -> None:
    if failure is None:
        mathjax = next(
            script
            for libraries in ("lib", "Library/lib")
            for script in Path(sys.prefix, libraries).glob(f"mathjax/es5/{MATHJAX}")
        )
        shutil.copyfile(mathjax, app.outdir / "_static" / MATHJAX)
        shutil.copyfile(app.outdir / f"{root_doc}.html", app.outdir / "index.html")
        (app.outdir / ".nojekyll").touch()  # Or GitHub Pages would hide _static.


def setup(app: Sphinx) -> None:
    app.connect("source-read", add_contents)
    app.connect("source-read", drop_remote_images)
    app.connect("build-finished", finish)
