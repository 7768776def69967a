"""Run by FreeCAD at start-up. It restores documents only from modules that it trusts, or that are loaded."""

import stmworkbench.document.objects  # noqa: F401
