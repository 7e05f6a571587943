"""Times a notebook in the Java kernel, from the kernel's start to the first picture.

    binder/start python first_chart.py NOTEBOOK.ipynb
"""

import json
import sys
import time
from pathlib import Path

from jupyter_client.manager import start_new_kernel


def main() -> None:
    """Prints `ms TIME`."""
    path = Path(sys.argv[1]).resolve()
    cells = json.loads(path.read_text(encoding="utf-8"))["cells"]
    pictures: list[float] = []

    def watch(message: dict[str, dict[str, dict[str, str]]]) -> None:
        if "image/png" in message["content"].get("data", {}):
            pictures.append(time.perf_counter())

    start = time.perf_counter()
    manager, client = start_new_kernel(kernel_name="java", cwd=str(path.parent))
    try:
        for cell in cells:
            if cell["cell_type"] == "code" and not pictures:
                reply = client.execute_interactive("".join(cell["source"]), output_hook=watch)
                if reply["content"]["status"] != "ok":
                    sys.exit(f"a cell of {path.name} failed: {reply['content'].get('evalue')}")
    finally:
        client.stop_channels()
        manager.shutdown_kernel(now=True)
    if not pictures:
        sys.exit(f"{path.name} drew no picture")
    print(f"ms {1000 * (pictures[0] - start):.0f}")


if __name__ == "__main__":
    main()
