"""After a pip install, FreeCAD finds the workbench through this package."""
